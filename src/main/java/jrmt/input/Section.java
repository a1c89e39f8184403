package jrmt.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checked values of one table of the input. */
public final class Section {
    private final RawTable table;
    private final String title;
    private final Map<Key<?>, Object> values = new HashMap<>();

    /**
     * Converts each entry, and reports those that are bad.
     *
     * @param fallbackPeriod the length of the unit "cycles", unless this table has a carrier of its own
     */
    Section(RawTable table, String title, double fallbackPeriod, Findings findings) {
        this.table = table;
        this.title = title;
        List<Key<?>> keys = Keys.of(table.group());
        for (Key<?> key : keys) {
            Entry entry = table.entries().get(key);
            if (entry == null) {
                continue;
            }
            // The carrier's keys come first in their table, so every time key finds the period known.
            double own = key.dimension() == Dimension.TIME ? period() : Double.NaN;
            try {
                values.put(key, key.kind().read(entry.raw(), Double.isNaN(own) ? fallbackPeriod : own));
            } catch (BadValue bad) {
                findings.problem(
                        entry.origin(), name(key) + ": " + bad.reason() + Overrides.otherKey(key, entry.raw()));
            }
        }
    }

    /** The value, if the input gives one. */
    @SuppressWarnings("unchecked")
    public <T> Optional<T> find(Key<T> key) {
        if (key.group() != table.group()) {
            throw new IllegalArgumentException(key + " is not a key of [" + title + "]");
        }
        return Optional.ofNullable((T) values.get(key));
    }

    /** The value, or else the key's fixed default. */
    public <T> T get(Key<T> key) {
        Optional<T> value = find(key);
        if (value.isEmpty() && key.fixedDefault().isEmpty()) {
            throw new InputException(problem(key, "is missing"));
        }
        return value.isPresent() ? value.get() : key.fixedDefault().orElseThrow();
    }

    public boolean has(Key<?> key) {
        return table.entries().containsKey(key);
    }

    /** A message about a key, which starts with its file and line. */
    public String problem(Key<?> key, String cause) {
        return origin(key) + ": " + name(key) + ": " + cause;
    }

    /** A pulse's ω in hartree, from its photon energy, wavelength or frequency. A tabulated pulse need not have one. */
    public Optional<Double> frequency() {
        if (values.get(Keys.WAVELENGTH) instanceof Double wavelength) {
            return Optional.of(Units.HARTREE_NM / wavelength);
        }
        if (values.get(PulseKeys.FREQUENCY) instanceof Double terahertz) {
            return Optional.of(terahertz / Units.HARTREE_THZ);
        }
        return Optional.ofNullable((Double) values.get(Keys.PHOTON_ENERGY));
    }

    double period() {
        return 2 * Math.PI / frequency().orElse(Double.NaN);
    }

    Group group() {
        return table.group();
    }

    /** Whether the user wrote a key as a number without a unit. */
    boolean isBare(Key<?> key) {
        Entry entry = table.entries().get(key);
        return entry != null
                && (entry.origin().line() > 0 || entry.origin().equals(Origin.COMMAND_LINE))
                && (entry.raw() instanceof Number
                        || NumberWithUnit.bare(entry.raw().toString()).isPresent());
    }

    Origin origin(Key<?> key) {
        Entry entry = table.entries().get(key);
        return entry == null ? table.origin() : entry.origin();
    }

    String name(Key<?> key) {
        return title + "." + key.name();
    }

    /** Sections are equal when their values are, however those were written. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Section section && values.equals(section.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
