package jrmt.input;

import java.util.List;
import jrmt.physics.Atom;

/** The rules between the keys of [target]. */
final class TargetRules extends Rules {
    /** The Rydberg states of a weaker Coulomb tail would be larger than any box. */
    private static final double LEAST_CHARGE = 0.01;

    private static final int PARAMETERS = 6;

    TargetRules(Section section, Findings findings) {
        super(section, findings);
    }

    @Override
    void check() {
        boolean tabulated = hasTable(Keys.POTENTIAL_FILE, Keys.POTENTIAL_RADII, Keys.POTENTIAL_VALUES);
        List<Key<?>> potential = List.of(Keys.CHARGES, Keys.MODEL_POTENTIAL, Keys.POTENTIAL_RADII);
        exclusive(Keys.ATOM, TargetKeys.MOLECULE);
        if (section.has(Keys.ATOM)) {
            refuse("does not go with atom, which sets the potential", potential);
        } else if (section.has(TargetKeys.MOLECULE)) {
            refuse("does not go with molecule, which sets the potential", potential);
        } else if (tabulated) {
            refuse("does not go with a tabulated potential", List.of(Keys.MODEL_POTENTIAL));
            checkTabulatedCharge();
        } else {
            require(Keys.CHARGES, "; H2+ is charges = [1, 1] with separation = 2.0, under [target]");
            if (!section.has(Keys.MODEL_POTENTIAL) && hasCoreStates()) {
                refuse("needs atom, model_potential or potential_file", List.of(Keys.CORE_STATES));
            }
        }
        checkCentres(tabulated);
        checkCharges(tabulated || section.has(Keys.MODEL_POTENTIAL));
        checkSuperposition();
    }

    private boolean hasCoreStates() {
        return !section.find(Keys.CORE_STATES).orElse(List.of()).isEmpty();
    }

    private void checkCentres(boolean tabulated) {
        int given = section.has(Keys.CHARGES)
                ? section.find(Keys.CHARGES).map(List::size).orElse(0)
                : 1;
        double separation = section.find(Keys.SEPARATION).orElse(Double.NaN);
        boolean molecule = section.has(TargetKeys.MOLECULE);
        if (given == 2 && !molecule) {
            require(Keys.SEPARATION, "; two charges need their distance");
            refuse("is for an atom, but there are two charges", List.of(Keys.POTENTIAL_RADII));
            if (separation == 0 && !section.has(Keys.MODEL_POTENTIAL)) {
                findings.problem(section, Keys.SEPARATION, "must be above 0; for a united atom give one charge");
            }
        } else if (given == 1
                && !molecule
                && separation > 0
                && (tabulated || section.has(Keys.CHARGES) || section.has(Keys.ATOM))) {
            refuse("needs two charges; for an atom leave it out, or set it to 0", List.of(Keys.SEPARATION));
        }
        if (molecule || (given == 2 && section.has(Keys.MODEL_POTENTIAL))) {
            String cause = "is for an atom: a molecule keeps its lower orbitals, and starts from initial_state";
            refuse(cause, hasCoreStates() ? List.of(Keys.CORE_STATES) : List.of());
            refuse(
                    cause,
                    section.find(TargetKeys.CORE).orElse("").equals("removed") ? List.of(TargetKeys.CORE) : List.of());
        }
        section.find(Keys.MODEL_POTENTIAL).ifPresent(parameters -> checkModel(parameters, given));
    }

    private void checkCharges(boolean screened) {
        List<Double> charges = section.find(Keys.CHARGES).orElse(List.of());
        if (charges.stream().anyMatch(charge -> charge < LEAST_CHARGE && (charge > 0 || !screened))) {
            findings.problem(
                    section,
                    Keys.CHARGES,
                    "each must be 0.01 or more; 0 is for a model_potential or a table that has no Coulomb tail");
        }
    }

    private void checkModel(List<Double> a, int centres) {
        if (a.size() != PARAMETERS && a.size() != centres * PARAMETERS) {
            findings.problem(
                    section, Keys.MODEL_POTENTIAL, "takes 6 values, or 6 for each of two charges, not " + a.size());
            return;
        }
        for (int i = 0; i < a.size(); i += 2) {
            if (a.get(i) != 0 && a.get(i + 1) <= 0) {
                findings.problem(
                        section,
                        Keys.MODEL_POTENTIAL,
                        "a" + (i % PARAMETERS + 2) + " must be positive, so that its term dies away");
            }
        }
    }

    private void checkSuperposition() {
        exclusive(Keys.INITIAL_STATE, TargetKeys.INITIAL_STATES);
        List<Key<List<Double>>> lists = List.of(TargetKeys.INITIAL_AMPLITUDES, TargetKeys.INITIAL_PHASES);
        if (!section.has(TargetKeys.INITIAL_STATES)) {
            refuse("needs initial_states", List.copyOf(lists));
        }
        section.find(TargetKeys.INITIAL_STATES).ifPresent(states -> {
            for (Key<List<Double>> key : lists) {
                if (section.find(key).map(List::size).orElse(states.size()) != states.size()) {
                    findings.problem(section, key, "must be as long as initial_states");
                }
            }
        });
    }

    private void checkTabulatedCharge() {
        List<Double> radii = section.find(Keys.POTENTIAL_RADII).orElse(List.of());
        List<Double> values = section.find(Keys.POTENTIAL_VALUES).orElse(List.of());
        if (radii.isEmpty() || radii.size() != values.size()) {
            return;
        }
        boolean timesRadius =
                section.find(TargetKeys.POTENTIAL_QUANTITY).orElse("v").equals("rv");
        double charge = -(timesRadius ? 1 : radii.get(radii.size() - 1)) * values.get(values.size() - 1);
        boolean noTail = Math.abs(charge) < Atom.NO_TAIL;
        List<Double> given = section.find(Keys.CHARGES).orElse(List.of(noTail ? 0 : charge));
        String tail = "the table ends at -r V(r) = " + RealKind.brief(charge);
        if (radii.get(0) == 0 && !timesRadius) {
            findings.problem(section, Keys.POTENTIAL_RADII, "the table must start above r = 0, where V is infinite");
        } else if (charge < LEAST_CHARGE && !noTail) {
            findings.problem(
                    section,
                    Keys.POTENTIAL_VALUES,
                    tail + "; it must end in the ion's attraction, V = -Z/r, or go on until r V(r) has died away");
        } else if (given.size() == 1 && Math.abs(given.get(0) - (noTail ? 0 : charge)) > 1e-3 * Math.abs(charge)) {
            boolean mayBeTimesRadius = !timesRadius && Math.abs(given.get(0) + values.get(values.size() - 1)) < 1e-2;
            findings.problem(
                    section,
                    Keys.CHARGES,
                    tail
                            + (mayBeTimesRadius && given.get(0) > 0
                                    ? "; if its values are r V(r), set potential_quantity = \"rV\""
                                    : "; extend the table until it reaches this charge"));
        }
    }
}
