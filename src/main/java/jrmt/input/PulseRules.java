package jrmt.input;

import java.util.List;

/** The rules between the keys of one [pulse]. */
final class PulseRules extends Rules {
    private static final List<Key<?>> CARRIER_KEYS =
            List.of(Keys.CYCLES, Keys.RAMP_CYCLES, Keys.FWHM, Keys.CHIRP, Keys.ENVELOPE_ON, Keys.CEP, Keys.ELLIPTICITY);
    private static final List<Key<?>> FREQUENCY_KEYS =
            List.of(Keys.PHOTON_ENERGY, Keys.WAVELENGTH, PulseKeys.FREQUENCY);
    private static final List<Key<?>> TABLE_KEYS =
            List.of(PulseKeys.FILE_QUANTITY, PulseKeys.FILE_COLUMNS, PulseKeys.FILE_SCALE, PulseKeys.FILE_CLOCK);

    PulseRules(Section section, Findings findings) {
        super(section, findings);
    }

    @Override
    void check() {
        atMostOne(FREQUENCY_KEYS);
        atMostOne(List.of(Keys.INTENSITY, PulseKeys.FIELD_AMPLITUDE, PulseKeys.FILE_SCALE));
        if (section.has(PulseKeys.PEAK_AT)) {
            refuse("both peak_at and delay are given; keep one", List.of(Keys.DELAY));
        }
        boolean tabulated = hasFieldTable();
        String envelope = section.find(Keys.ENVELOPE).orElse(section.has(Keys.ENVELOPE) ? "unreadable" : "sin2");
        if (envelope.equals("file")) {
            table(tabulated);
        } else if (tabulated) {
            findings.problem(section, Keys.ENVELOPE, "must be \"file\", or left out, when a field table is given");
        } else {
            refuse("applies only to a field from a file", TABLE_KEYS);
            if (envelope.equals("static")) {
                constant();
            } else {
                formula(envelope);
            }
        }
    }

    private void atMostOne(List<Key<?>> keys) {
        List<Key<?>> given = keys.stream().filter(section::has).toList();
        given.stream().skip(1).forEach(other -> exclusive(given.get(0), other));
    }

    private boolean hasFieldTable() {
        List<Key<List<Double>>> components =
                PulseKeys.COMPONENTS.stream().filter(section::has).toList();
        for (Key<List<Double>> component : components) {
            exclusive(Keys.FIELD_VALUES, component);
            hasTable(Keys.FILE, Keys.FIELD_TIMES, component);
        }
        return !components.isEmpty() || hasTable(Keys.FILE, Keys.FIELD_TIMES, Keys.FIELD_VALUES);
    }

    private void table(boolean tabulated) {
        if (!tabulated) {
            require(Keys.FILE, "; envelope = \"file\" needs the name of a table of time and field");
        }
        refuse("does not apply to a field from a file", CARRIER_KEYS);
        refuse("does not apply to a field from a file", List.of(PulseKeys.DURATION, PulseKeys.RAMP_DURATION));
        if (!section.has(Keys.FILE)) {
            refuse("applies only to a file, and not to a table written inline", List.of(PulseKeys.FILE_COLUMNS));
        }
    }

    private void constant() {
        refuse("does not apply to a static field, which takes duration and ramp_duration", CARRIER_KEYS);
        refuse("does not apply to a static field", FREQUENCY_KEYS);
        if (section.has(Keys.INTENSITY)) {
            refuse("a static field has none: give its field_amplitude", List.of(Keys.INTENSITY));
        } else {
            require(PulseKeys.FIELD_AMPLITUDE, "; a static field needs it");
        }
        if (2 * section.find(PulseKeys.RAMP_DURATION).orElse(0.0)
                >= section.find(PulseKeys.DURATION).orElse(Double.NaN)) {
            findings.problem(
                    section, PulseKeys.RAMP_DURATION, "two ramps leave nothing of duration, which includes them");
        }
    }

    private void formula(String envelope) {
        if (FREQUENCY_KEYS.stream().noneMatch(section::has)) {
            require(Keys.PHOTON_ENERGY, "; give it or wavelength or frequency");
        }
        if (!section.has(PulseKeys.FIELD_AMPLITUDE)) {
            require(Keys.INTENSITY, "; give it or field_amplitude");
        }
        exclusive(Keys.CYCLES, PulseKeys.DURATION);
        if (!section.has(Keys.FWHM)) {
            if (!section.has(PulseKeys.DURATION)) {
                require(Keys.CYCLES, envelope.equals("gaussian") ? "; give it or fwhm" : "; give it or duration");
            }
        } else if (envelope.equals("gaussian")) {
            exclusive(Keys.CYCLES, Keys.FWHM);
            exclusive(PulseKeys.DURATION, Keys.FWHM);
        } else if (!envelope.equals("unreadable")) {
            refuse("applies only to envelope = \"gaussian\"", List.of(Keys.FWHM));
        }
        if (envelope.equals("trapezoid")) {
            ramps();
        } else if (!envelope.equals("unreadable")) {
            refuse("applies only to envelope = \"trapezoid\"", List.of(Keys.RAMP_CYCLES, PulseKeys.RAMP_DURATION));
        }
    }

    private void ramps() {
        exclusive(Keys.RAMP_CYCLES, PulseKeys.RAMP_DURATION);
        boolean asTime = section.has(PulseKeys.RAMP_DURATION);
        if (!asTime) {
            require(Keys.RAMP_CYCLES, "; a trapezoid needs it, or ramp_duration");
        }
        if (2 * cycles(Keys.RAMP_CYCLES, PulseKeys.RAMP_DURATION)
                > (1 + 1e-12) * cycles(Keys.CYCLES, PulseKeys.DURATION)) {
            findings.problem(
                    section,
                    asTime ? PulseKeys.RAMP_DURATION : Keys.RAMP_CYCLES,
                    "two ramps are longer than " + (section.has(Keys.CYCLES) ? "cycles" : "duration")
                            + ", the whole pulse");
        }
    }

    private double cycles(Key<Double> count, Key<Double> time) {
        return section.find(count).orElse(section.find(time).orElse(Double.NaN) / section.period());
    }
}
