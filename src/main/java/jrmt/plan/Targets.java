package jrmt.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.Section;
import jrmt.input.TargetKeys;
import jrmt.physics.Atom;
import jrmt.physics.ScreenedMolecule;
import jrmt.physics.Screening;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;
import jrmt.physics.TwoCentre;

/** Reads the potential of the [target] table. {@link InitialStates} reads the state that starts in it. */
final class Targets {
    private static final int PARAMETERS = 6;
    private static final List<Double> BARE = Collections.nCopies(PARAMETERS, 0.0);

    /** No atom's lowest free shell has a higher l. */
    private static final int TOP_VALENCE_L = 3;

    private Targets() {}

    static Target of(Input input) {
        Target target = withCoreRemoved(input.target());
        if (target.charge() == 0 && target.roughBinding(ground(target)) == 0) {
            Key<?> potential = input.target().has(Keys.MODEL_POTENTIAL) ? Keys.MODEL_POTENTIAL : Keys.POTENTIAL_VALUES;
            throw problem(input.target(), potential, "this potential is too weak to bind the electron");
        }
        return target instanceof Atom atom && !removesCore(input) ? atom.withCoreKept() : target;
    }

    /**
     * Without the key core, the core is kept, but for two kinds of input from before that key, which keep their
     * meaning: one with all its settings filled in, and one that lists core_states for the length gauge.
     */
    private static boolean removesCore(Input input) {
        boolean velocity = input.numerics().find(Keys.GAUGE).orElse("").equals("velocity");
        return input.target()
                .find(TargetKeys.CORE)
                .map("removed"::equals)
                .orElse(!velocity && (isFilledIn(input) || input.target().has(Keys.CORE_STATES)));
    }

    /** Whether a run saved the input. A setting that such an input lacks did not exist then, and must stay off. */
    static boolean isFilledIn(Input input) {
        return List.of(
                        Keys.KNOTS,
                        Keys.KNOT_SPACING,
                        Keys.ENERGY_CUT,
                        Keys.RESPONSE_ORDER,
                        Keys.MAX_M,
                        Keys.INITIAL_METHOD)
                .stream()
                .allMatch(input.numerics()::has);
    }

    private static Target withCoreRemoved(Section section) {
        Optional<BuiltInTarget> atom = section.find(Keys.ATOM).map(BuiltInTarget::named);
        if (atom.isPresent()) {
            return Atom.model(
                    atom.get().charge(),
                    array(atom.get().parameters()),
                    cores(section, atom.get().occupied()));
        }
        Optional<BuiltInTarget> molecule = section.find(TargetKeys.MOLECULE).map(BuiltInTarget::named);
        if (molecule.isPresent()) {
            BuiltInTarget model = molecule.get();
            double separation = section.find(Keys.SEPARATION).orElse(model.separation());
            return twoCentres(new TwoCentre(model.charge(), model.charge(), separation), model.parameters());
        }
        if (section.has(Keys.POTENTIAL_RADII)) {
            return tabulated(section);
        }
        List<Double> charges = section.find(Keys.CHARGES).orElse(List.of(1.0));
        List<Double> model = section.find(Keys.MODEL_POTENTIAL).orElse(BARE);
        return charges.size() == 2
                ? twoCentres(new TwoCentre(charges.get(0), charges.get(1), section.get(Keys.SEPARATION)), model)
                : Atom.model(charges.get(0), array(model), cores(section, List.of()));
    }

    private static Target tabulated(Section section) {
        double[] radii = array(section.get(Keys.POTENTIAL_RADII));
        double[] values = array(section.get(Keys.POTENTIAL_VALUES));
        return section.find(TargetKeys.POTENTIAL_QUANTITY).orElse("v").equals("rv")
                ? Atom.tabulatedTimesRadius(radii, values, cores(section, List.of()))
                : Atom.tabulated(radii, values, cores(section, List.of()));
    }

    /** Six parameters serve both centres, and twelve the lower and then the upper. */
    private static Target twoCentres(TwoCentre charges, List<Double> parameters) {
        Screening lower = new Screening(parameters.subList(0, PARAMETERS));
        Screening upper = new Screening(parameters.subList(parameters.size() - PARAMETERS, parameters.size()));
        if (charges.separation() == 0) {
            Atom one = lower.atom(charges.lower());
            Atom other = upper.atom(charges.upper());
            return new Atom(
                    r -> one.screened().applyAsDouble(r) + other.screened().applyAsDouble(r),
                    charges.charge(),
                    List.of());
        }
        return lower.absent() && upper.absent() ? charges : new ScreenedMolecule(charges, lower, upper);
    }

    private static List<StateLabel> cores(Section section, List<String> usual) {
        List<StateLabel> cores = new ArrayList<>();
        for (String text : section.find(Keys.CORE_STATES).orElse(usual)) {
            cores.add(StateLabel.parse(text, Atom.hydrogenLike(1))
                    .orElseThrow(() ->
                            problem(section, Keys.CORE_STATES, "\"" + text + "\" is not a shell such as \"2p\"")));
        }
        return cores;
    }

    /** The lowest state that other electrons leave free. */
    static StateLabel ground(Target target) {
        StateLabel best = new StateLabel(1 + target.occupiedCount(0), 0, 0);
        for (int l = 1; !target.occupied().isEmpty() && l <= TOP_VALENCE_L; l++) {
            StateLabel lowest = new StateLabel(l + 1 + target.occupiedCount(l), l, 0);
            best = target.roughBinding(lowest) > target.roughBinding(best) ? lowest : best;
        }
        return best;
    }

    static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    static InputException problem(Section section, Key<?> key, String cause) {
        return new InputException(List.of(section.problem(key, cause)));
    }
}
