package jrmt.input;

import java.util.List;

/** The rules between the keys of one [pulse]. */
final class PulseRules extends Rules {
    private static final List<Key<?>> SHAPE_KEYS = List.of(
            Keys.INTENSITY,
            Keys.CYCLES,
            Keys.RAMP_CYCLES,
            Keys.FWHM,
            Keys.CHIRP,
            Keys.ENVELOPE_ON,
            Keys.CEP,
            Keys.ELLIPTICITY);

    PulseRules(Section section, Findings findings) {
        super(section, findings);
    }

    @Override
    void check() {
        exclusive(Keys.PHOTON_ENERGY, Keys.WAVELENGTH);
        boolean tabulated = hasTable(Keys.FILE, Keys.FIELD_TIMES, Keys.FIELD_VALUES);
        String envelope = section.find(Keys.ENVELOPE).orElse(section.has(Keys.ENVELOPE) ? "unreadable" : "sin2");
        if (envelope.equals("file")) {
            if (!tabulated) {
                require(Keys.FILE, "; envelope = \"file\" needs the name of a table of time and field");
            }
            refuse("does not apply to a field from a file", SHAPE_KEYS);
            return;
        }
        if (tabulated) {
            findings.problem(section, Keys.ENVELOPE, "must be \"file\", or left out, when a field table is given");
            return;
        }
        if (!section.has(Keys.WAVELENGTH)) {
            require(Keys.PHOTON_ENERGY, "; give it or wavelength");
        }
        require(Keys.INTENSITY, "");
        if (!section.has(Keys.FWHM)) {
            require(Keys.CYCLES, envelope.equals("gaussian") ? "; give it or fwhm" : "");
        } else if (envelope.equals("gaussian")) {
            exclusive(Keys.CYCLES, Keys.FWHM);
        } else if (!envelope.equals("unreadable")) {
            refuse("applies only to envelope = \"gaussian\"", List.of(Keys.FWHM));
        }
        if (envelope.equals("trapezoid")) {
            require(Keys.RAMP_CYCLES, "; a trapezoid needs it");
            if (2 * section.find(Keys.RAMP_CYCLES).orElse(0.0)
                    > section.find(Keys.CYCLES).orElse(Double.NaN)) {
                findings.problem(section, Keys.RAMP_CYCLES, "two ramps are longer than cycles, the whole pulse");
            }
        } else if (!envelope.equals("unreadable")) {
            refuse("applies only to envelope = \"trapezoid\"", List.of(Keys.RAMP_CYCLES));
        }
    }
}
