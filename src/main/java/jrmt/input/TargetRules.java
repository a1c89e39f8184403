package jrmt.input;

import java.util.List;

/** The rules between the keys of [target]. */
final class TargetRules extends Rules {
    TargetRules(Section section, Findings findings) {
        super(section, findings);
    }

    @Override
    void check() {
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
}
