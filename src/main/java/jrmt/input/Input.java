package jrmt.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/** A whole input, checked. It never changes: each {@code with} gives a new one, which is checked again. */
public final class Input {
    private final Draft draft;
    private final Section target;
    private final List<Section> pulses = new ArrayList<>();
    private final Section numerics;
    private final Section output;
    private final List<String> warnings;

    private Input(Draft draft, Findings findings, boolean wellFormed) {
        this.draft = draft;
        TableFiles.inline(draft, findings);
        List<RawTable> tables = draft.all(Group.PULSE);
        double period = Double.NaN;
        for (RawTable table : tables) {
            String title = tables.size() == 1 ? "pulse" : "pulse." + (pulses.size() + 1);
            pulses.add(new Section(table, title, period, findings));
            period = pulses.get(0).period();
        }
        target = new Section(draft.first(Group.TARGET), "target", period, findings);
        numerics = new Section(draft.first(Group.NUMERICS), "numerics", period, findings);
        output = new Section(draft.first(Group.OUTPUT), "output", period, findings);
        if (wellFormed) {
            new TargetRules(target, findings).check();
            for (Section pulse : pulses) {
                new PulseRules(pulse, findings).check();
                warnOfBareNumbers(pulse, findings);
            }
            warnOfBareNumbers(numerics, findings);
            if (!pulses.isEmpty() && pulses.get(0).find(PulseKeys.PEAK_AT).orElse(0.0) != 0) {
                findings.problem(
                        pulses.get(0),
                        PulseKeys.PEAK_AT,
                        "counts from the first pulse's centre, so give it to a later pulse, as in pulse.2.peak_at");
            }
        }
        findings.throwIfAny();
        for (Group group : Group.values()) {
            draft.all(group).forEach(table -> table.fileWarnings().forEach(findings::warn));
        }
        warnings = findings.warnings();
    }

    /** Reads a file, and then applies overrides of the form "table.key=value". */
    public static Input read(Path file, List<String> overrides) {
        try {
            Path directory = Objects.requireNonNullElse(file.getParent(), Path.of(""));
            return of(TextFile.read(file), new Draft(new Origin(file.toString(), 0), directory), overrides);
        } catch (BadValue unreadable) {
            throw new InputException(unreadable.reason());
        }
    }

    public static Input parse(String toml) {
        return of(toml, new Draft(new Origin("input", 0), Path.of("")), List.of());
    }

    private static Input of(String toml, Draft draft, List<String> overrides) {
        Findings findings = new Findings();
        boolean wellFormed = new TomlReader(draft, findings).read(toml);
        for (String override : overrides) {
            Overrides.apply(override, draft, findings);
        }
        return new Input(draft, findings, wellFormed);
    }

    public Section target() {
        return target;
    }

    /** May be empty: bound states need no pulse. */
    public List<Section> pulses() {
        return List.copyOf(pulses);
    }

    public Section numerics() {
        return numerics;
    }

    public Section output() {
        return output;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Sets a key; a pulse's key in every pulse. */
    public <T> Input with(Key<T> key, T value) {
        Draft changed = draft.copy();
        for (RawTable table : changed.all(key.group())) {
            table.entries().put(key, new Entry(value, draft.origin()));
        }
        return new Input(changed, new Findings(), true);
    }

    public Input without(Key<?> key) {
        Draft changed = draft.copy();
        for (RawTable table : changed.all(key.group())) {
            table.entries().remove(key);
        }
        return new Input(changed, new Findings(), true);
    }

    /** Applies "table.key=value". "pulse.key" sets every pulse, "pulse.2.key" the second, and no value unsets. */
    public Input withOverride(String override) {
        return withOverrides(List.of(override));
    }

    /** Applies several overrides, and checks the input only after the last. */
    public Input withOverrides(List<String> overrides) {
        Draft changed = draft.copy();
        Findings findings = new Findings();
        overrides.forEach(override -> Overrides.apply(override, changed, findings));
        return new Input(changed, findings, true);
    }

    /** The same input with its fixed defaults spelt out, so that it keeps its meaning if a default ever changes. */
    public Input withDefaults() {
        Draft changed = draft.copy();
        for (Key<?> key : Keys.all()) {
            for (RawTable table : changed.all(key.group())) {
                key.fixedDefault()
                        .ifPresent(value -> table.entries().putIfAbsent(key, new Entry(value, draft.origin())));
            }
        }
        return new Input(changed, new Findings(), true);
    }

    /** The key that "table.key" or "pulse.2.key" names. */
    public static Key<?> keyAt(String path) {
        return address(path).key();
    }

    /** The value at "table.key" or "pulse.2.key", if one is given. "pulse.key" is the first pulse's. */
    public Optional<?> valueAt(String path) {
        Overrides.Address address = address(path);
        Section section = switch (address.key().group()) {
            case TARGET -> target;
            case PULSE -> pulses.get(Math.max(0, address.pulse() - 1));
            case NUMERICS -> numerics;
            case OUTPUT -> output;
        };
        return section.find(address.key());
    }

    /** Whether a path is of the form "pulse.2.key", and if so that pulse's index from 0. */
    public static OptionalInt pulseAt(String path) {
        int pulse = address(path).pulse();
        return pulse == 0 ? OptionalInt.empty() : OptionalInt.of(pulse - 1);
    }

    private static Overrides.Address address(String path) {
        try {
            return Overrides.Address.parse(path, path);
        } catch (BadValue bad) {
            throw new InputException(Origin.COMMAND_LINE + ": " + bad.reason());
        }
    }

    /** The value of an option that is a time, in atomic units. Its unit may be this input's cycles. */
    public double time(String option, String text) {
        try {
            double period = pulses.isEmpty() ? Double.NaN : pulses.get(0).period();
            return new RealKind(Dimension.TIME, 0, 1e12).read(TextFile.clean(text), period);
        } catch (BadValue bad) {
            throw new InputException(option + ": " + bad.reason());
        }
    }

    /** TOML that {@link #parse} turns into an equal input. */
    public String toToml() {
        return TomlWriter.write(this);
    }

    private void warnOfBareNumbers(Section section, Findings findings) {
        for (Key<?> key : Keys.of(section.group())) {
            if (section.isBare(key)) {
                BareNumbers.doubt(pulses, section, key).ifPresent(doubt -> findings.warn(section.problem(key, doubt)));
            }
        }
    }

    /** Inputs are equal when they give the same values, in whatever units and order. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Input input
                && target.equals(input.target)
                && pulses.equals(input.pulses)
                && numerics.equals(input.numerics)
                && output.equals(input.output);
    }

    @Override
    public int hashCode() {
        return Objects.hash(target, pulses, numerics, output);
    }
}
