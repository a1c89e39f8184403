package jrmt.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jrmt.input.Group;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.Section;

/** What may differ between a checkpoint's input and that of the run that resumes it. */
final class ResumeRules {
    private static final List<Key<?>> FREE = List.of(Keys.AFTER_PULSE, Keys.KERNEL, Keys.CHECKPOINT_EVERY);

    private ResumeRules() {}

    /**
     * The stored input, with those of the wanted values that may change.
     *
     * @throws InputException naming each key whose change would make the checkpoint meaningless
     */
    static Input adopt(Input stored, Input wanted) {
        List<String> changes = new ArrayList<>();
        compare(stored.target(), wanted.target(), Group.TARGET, changes);
        if (stored.pulses().size() != wanted.pulses().size()) {
            changes.add("the checkpoint has " + stored.pulses().size() + " pulses, not "
                    + wanted.pulses().size());
        } else {
            for (int pulse = 0; pulse < stored.pulses().size(); pulse++) {
                compare(stored.pulses().get(pulse), wanted.pulses().get(pulse), Group.PULSE, changes);
            }
        }
        compare(stored.numerics(), wanted.numerics(), Group.NUMERICS, changes);
        compare(stored.output(), wanted.output(), Group.OUTPUT, changes);
        if (!changes.isEmpty()) {
            changes.add("a resumed run must keep its physics and numerics: only " + FREE.get(0) + ", " + FREE.get(1)
                    + " and " + FREE.get(2) + " may change. Start a new run in another directory.");
            throw new InputException(changes);
        }
        return stored.with(Keys.AFTER_PULSE, wanted.numerics().get(Keys.AFTER_PULSE))
                .with(Keys.KERNEL, wanted.numerics().get(Keys.KERNEL))
                .with(Keys.CHECKPOINT_EVERY, wanted.output().get(Keys.CHECKPOINT_EVERY));
    }

    private static void compare(Section stored, Section wanted, Group group, List<String> changes) {
        for (Key<?> key : Keys.of(group)) {
            Optional<?> before = value(stored, key);
            Optional<?> now = value(wanted, key);
            boolean chosenBefore = now.isEmpty() && (group == Group.NUMERICS || group == Group.OUTPUT);
            if (!FREE.contains(key) && !chosenBefore && !before.equals(now)) {
                changes.add(
                        wanted.problem(key, "is " + text(now) + " here, but " + text(before) + " in the checkpoint"));
            }
        }
    }

    private static <T> Optional<T> value(Section section, Key<T> key) {
        return section.find(key).or(key::fixedDefault);
    }

    private static String text(Optional<?> value) {
        if (value.isPresent() && value.get() instanceof List<?> list && list.size() > 6) {
            return "a list of " + list.size() + " values";
        }
        return value.map(Object::toString).orElse("not set");
    }
}
