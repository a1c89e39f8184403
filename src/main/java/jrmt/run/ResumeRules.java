package jrmt.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jrmt.input.Group;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.Section;

/**
 * What may differ between a checkpoint's input and that of the run that resumes it.
 *
 * @param stored the checkpoint's settings
 * @param requested what the user gave, which may be given again even where the program rounded it
 */
record ResumeRules(Input stored, Input requested) {
    private static final List<Key<?>> FREE = List.of(Keys.AFTER_PULSE, Keys.KERNEL, Keys.CHECKPOINT_EVERY);
    private static final int LONGEST_LIST_SHOWN = 6;

    /**
     * The stored input, with those of the wanted values that may change.
     *
     * @throws InputException naming each key whose change would make the checkpoint meaningless
     */
    Input adopt(Input wanted) {
        List<String> changes = new ArrayList<>(changes(wanted, Group.TARGET, Input::target));
        int pulses = stored.pulses().size();
        if (pulses != wanted.pulses().size()) {
            changes.add("the number of pulses is " + wanted.pulses().size() + " here, but " + pulses
                    + " in the checkpoint");
        } else {
            for (int pulse = 0; pulse < pulses; pulse++) {
                int index = pulse;
                changes.addAll(
                        changes(wanted, Group.PULSE, input -> input.pulses().get(index)));
            }
        }
        changes.addAll(changes(wanted, Group.NUMERICS, Input::numerics));
        changes.addAll(changes(wanted, Group.OUTPUT, Input::output));
        if (!changes.isEmpty()) {
            changes.add("a resumed run must keep its physics and numerics: only " + FREE.get(0) + ", " + FREE.get(1)
                    + " and " + FREE.get(2) + " may change. Start a new run in another directory.");
            throw new InputException(changes);
        }
        return stored.with(Keys.AFTER_PULSE, wanted.numerics().get(Keys.AFTER_PULSE))
                .with(Keys.KERNEL, wanted.numerics().get(Keys.KERNEL))
                .with(Keys.CHECKPOINT_EVERY, wanted.output().get(Keys.CHECKPOINT_EVERY));
    }

    private List<String> changes(Input wanted, Group group, Function<Input, Section> table) {
        List<String> changes = new ArrayList<>();
        for (Key<?> key : Keys.of(group)) {
            Optional<?> before = value(table.apply(stored), key);
            Optional<?> now = value(table.apply(wanted), key);
            if (!FREE.contains(key) && !now.equals(before) && !now.equals(value(table.apply(requested), key))) {
                String cause = "is " + text(now) + " here, but " + text(before) + " in the checkpoint";
                changes.add(table.apply(wanted).problem(key, cause));
            }
        }
        return changes;
    }

    private static <T> Optional<T> value(Section section, Key<T> key) {
        return section.find(key).or(key::fixedDefault);
    }

    private static String text(Optional<?> value) {
        if (value.isPresent() && value.get() instanceof List<?> list && list.size() > LONGEST_LIST_SHOWN) {
            return "a list of " + list.size() + " values";
        }
        return value.map(Object::toString).orElse("not set");
    }
}
