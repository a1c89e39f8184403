package jrmt.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Applies "table.key=value" to a draft. "pulse.2.key" is the second pulse's, and an empty value removes the key. */
final class Overrides {
    /** Groups of keys that say the same thing in different ways. An override of one takes the place of the others. */
    private static final List<List<Key<?>>> ALTERNATIVES = List.of(
            List.of(Keys.PHOTON_ENERGY, Keys.WAVELENGTH, PulseKeys.FREQUENCY),
            List.of(Keys.INTENSITY, PulseKeys.FIELD_AMPLITUDE, PulseKeys.FILE_SCALE),
            List.of(Keys.CYCLES, Keys.FWHM, PulseKeys.DURATION),
            List.of(Keys.RAMP_CYCLES, PulseKeys.RAMP_DURATION),
            List.of(Keys.DELAY, PulseKeys.PEAK_AT));

    /** Other keys that give way to an override. */
    private static final Map<Key<?>, List<Key<?>>> REPLACES = Map.of(
            Keys.ATOM, List.of(Keys.CHARGES, Keys.SEPARATION, TargetKeys.MOLECULE),
            TargetKeys.MOLECULE, List.of(Keys.CHARGES, Keys.SEPARATION, Keys.ATOM),
            Keys.INITIAL_STATE,
                    List.of(TargetKeys.INITIAL_STATES, TargetKeys.INITIAL_AMPLITUDES, TargetKeys.INITIAL_PHASES),
            TargetKeys.INITIAL_STATES, List.of(Keys.INITIAL_STATE),
            Keys.CHARGES, List.of(Keys.ATOM, TargetKeys.MOLECULE),
            Keys.FILE,
                    List.of(
                            Keys.FIELD_TIMES,
                            Keys.FIELD_VALUES,
                            PulseKeys.FIELD_X,
                            PulseKeys.FIELD_Y,
                            PulseKeys.FIELD_Z),
            Keys.POTENTIAL_FILE, List.of(Keys.POTENTIAL_RADII, Keys.POTENTIAL_VALUES));

    private Overrides() {}

    static void apply(String override, Draft draft, Findings findings) {
        try {
            int equals = override.indexOf('=');
            Address address = Address.parse(override.substring(0, Math.max(0, equals)), override);
            String text = TextFile.clean(override.substring(equals + 1)).strip();
            for (RawTable table : tables(address, draft)) {
                set(table, address.key(), text);
            }
        } catch (BadValue bad) {
            findings.problem(Origin.COMMAND_LINE, bad.reason());
        }
    }

    private static void set(RawTable table, Key<?> key, String text) throws BadValue {
        TableFiles.beforeChange(table, key);
        if (text.isEmpty()) {
            table.entries().remove(key);
            return;
        }
        Object value = TomlReader.value(text)
                .orElseThrow(() -> new BadValue(key + ": " + BadValue.quote(text) + " is not a valid TOML value"));
        List<Key<?>> replaced = new ArrayList<>(REPLACES.getOrDefault(key, List.of()));
        ALTERNATIVES.stream().filter(group -> group.contains(key)).forEach(replaced::addAll);
        for (Key<?> other : replaced) {
            Entry entry = table.entries().get(other);
            if (entry != null && !entry.origin().equals(Origin.COMMAND_LINE)) {
                table.entries().remove(other);
            }
        }
        table.entries().put(key, new Entry(value, Origin.COMMAND_LINE));
    }

    /** For a value that its key refuses: a hint at a key of the same meaning that would take it, if one would. */
    static String otherKey(Key<?> key, Object raw) {
        // A bare number would fit almost any key, and only a negative delay says what was meant.
        if (key != Keys.DELAY && NumberWithUnit.bare(raw.toString()).isPresent()) {
            return "";
        }
        return ALTERNATIVES.stream()
                .filter(group -> group.contains(key))
                .flatMap(List::stream)
                .filter(other -> other != key && other != Keys.FWHM && takes(other, raw))
                .findFirst()
                .map(other -> "; did you mean " + other.name() + "?")
                .orElse("");
    }

    private static boolean takes(Key<?> key, Object raw) {
        try {
            key.kind().read(raw, Double.NaN);
            return true;
        } catch (BadValue refused) {
            return false;
        }
    }

    private static List<RawTable> tables(Address address, Draft draft) throws BadValue {
        Group group = address.key().group();
        draft.first(group);
        List<RawTable> tables = draft.all(group);
        if (address.pulse() > tables.size()) {
            throw new BadValue("there is no pulse " + address.pulse() + ": the input has " + tables.size());
        }
        return address.pulse() == 0 ? tables : List.of(tables.get(address.pulse() - 1));
    }

    /** A key, and which pulse it is of, counted from 1; 0 means all. */
    record Address(Key<?> key, int pulse) {
        static Address parse(String path, String shown) throws BadValue {
            String[] parts = path.strip().toLowerCase(Locale.ROOT).split("\\.", -1);
            boolean numbered = parts.length == 3 && parts[0].equals("pulse") && parts[1].matches("[1-9]\\d{0,3}");
            if (parts.length != 2 && !numbered) {
                throw new BadValue(BadValue.quote(shown) + " should look like table.key=value, or pulse.2.key=value");
            }
            Optional<Group> group = Group.named(parts[0]);
            if (group.isEmpty()) {
                throw new BadValue(Spelling.unknownTable(parts[0]));
            }
            String name = parts[parts.length - 1];
            Key<?> key =
                    Keys.named(group.get(), name).orElseThrow(() -> new BadValue(Spelling.unknownKey(group, name)));
            return new Address(key, numbered ? Integer.parseInt(parts[1]) : 0);
        }
    }
}
