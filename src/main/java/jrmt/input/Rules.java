package jrmt.input;

import java.util.List;
import java.util.Optional;

/** The rules between the keys of one table: which are needed, which exclude each other, which do not apply. */
final class Rules {
    private static final List<Key<?>> SHAPE_KEYS = List.of(
            Keys.INTENSITY,
            Keys.CYCLES,
            Keys.RAMP_CYCLES,
            Keys.FWHM,
            Keys.CHIRP,
            Keys.ENVELOPE_ON,
            Keys.CEP,
            Keys.ELLIPTICITY);

    private final Section section;
    private final Findings findings;

    Rules(Section section, Findings findings) {
        this.section = section;
        this.findings = findings;
    }

    void checkTarget() {
        boolean tabulated = hasTable(Keys.POTENTIAL_FILE, Keys.POTENTIAL_RADII, Keys.POTENTIAL_VALUES);
        if (section.has(Keys.ATOM)) {
            refuse(
                    "does not go with atom, which sets the potential",
                    List.of(Keys.CHARGES, Keys.MODEL_POTENTIAL, Keys.POTENTIAL_RADII));
        } else if (tabulated) {
            refuse("does not go with a tabulated potential", List.of(Keys.MODEL_POTENTIAL));
            checkTabulatedCharge();
        } else {
            require(Keys.CHARGES, "; H2+ is charges = [1, 1] with separation = 2.0, under [target]");
            if (!section.has(Keys.MODEL_POTENTIAL)
                    && !section.find(Keys.CORE_STATES).orElse(List.of()).isEmpty()) {
                refuse("needs atom, model_potential or potential_file", List.of(Keys.CORE_STATES));
            }
        }
        int nuclei = section.has(Keys.CHARGES)
                ? section.find(Keys.CHARGES).map(List::size).orElse(0)
                : 1;
        double separation = section.find(Keys.SEPARATION).orElse(Double.NaN);
        if (nuclei == 2) {
            require(Keys.SEPARATION, "; two charges need their distance");
            refuse("is for an atom, but there are two charges", List.of(Keys.MODEL_POTENTIAL, Keys.POTENTIAL_RADII));
            if (separation == 0) {
                findings.problem(section, Keys.SEPARATION, "must be above 0; for a united atom give one charge");
            }
        } else if (nuclei == 1
                && separation > 0
                && (tabulated || section.has(Keys.CHARGES) || section.has(Keys.ATOM))) {
            refuse("needs two charges; for an atom leave it out, or set it to 0", List.of(Keys.SEPARATION));
        }
        section.find(Keys.MODEL_POTENTIAL).ifPresent(this::checkModel);
    }

    private void checkModel(List<Double> a) {
        for (int i = 0; i < a.size(); i += 2) {
            if (a.get(i) != 0 && a.get(i + 1) <= 0) {
                findings.problem(
                        section, Keys.MODEL_POTENTIAL, "a" + (i + 2) + " must be positive, so that its term dies away");
            }
        }
    }

    private void checkTabulatedCharge() {
        List<Double> radii = section.find(Keys.POTENTIAL_RADII).orElse(List.of());
        List<Double> values = section.find(Keys.POTENTIAL_VALUES).orElse(List.of());
        if (radii.isEmpty() || radii.size() != values.size()) {
            return;
        }
        double charge = -radii.get(radii.size() - 1) * values.get(values.size() - 1);
        List<Double> given = section.find(Keys.CHARGES).orElse(List.of(charge));
        String tail = "the table ends at -r V(r) = " + RealKind.brief(charge);
        if (radii.get(0) == 0) {
            findings.problem(section, Keys.POTENTIAL_RADII, "the table must start above r = 0, where V is infinite");
        } else if (charge < 0.01) {
            findings.problem(section, Keys.POTENTIAL_VALUES, tail + "; it must end in the ion's attraction, V = -Z/r");
        } else if (given.size() == 1 && Math.abs(given.get(0) - charge) > 1e-3 * charge) {
            findings.problem(section, Keys.CHARGES, tail + "; extend the table until it reaches this charge");
        }
    }

    void checkPulse() {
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

    /** Whether a table is given. Its columns are checked against each other. */
    private boolean hasTable(Key<String> file, Key<List<Double>> first, Key<List<Double>> second) {
        if (section.has(first) || section.has(second)) {
            require(first, "; " + second.name() + " needs it");
            require(second, "; " + first.name() + " needs it");
        }
        Optional<List<Double>> abscissa = section.find(first);
        if (abscissa.isPresent()) {
            List<Double> x = abscissa.get();
            if (section.find(second).orElse(x).size() != x.size()) {
                findings.problem(section, second, "must be as long as " + first.name());
            }
            for (int i = 1; i < x.size(); i++) {
                if (x.get(i) <= x.get(i - 1)) {
                    findings.problem(section, first, "must rise, but entry " + (i + 1) + " does not");
                    break;
                }
            }
        }
        return section.has(file) || section.has(first) || section.has(second);
    }

    private void require(Key<?> key, String hint) {
        if (!section.has(key)) {
            findings.problem(section, key, "is missing" + hint);
        }
    }

    private void exclusive(Key<?> one, Key<?> other) {
        if (section.has(one) && section.has(other)) {
            findings.problem(section, other, "both " + one.name() + " and " + other.name() + " are given; keep one");
        }
    }

    /** A key that only repeats its default does no harm. */
    private void refuse(String cause, List<Key<?>> keys) {
        for (Key<?> key : keys) {
            Optional<?> value = section.find(key);
            if (value.isPresent() && !value.equals(key.fixedDefault())) {
                findings.problem(section, key, cause);
            }
        }
    }
}
