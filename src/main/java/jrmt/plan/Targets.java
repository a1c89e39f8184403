package jrmt.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.Section;
import jrmt.physics.Atom;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;
import jrmt.physics.TwoCentre;

/** Reads the [target] table. */
final class Targets {
    /** The parameters of X. M. Tong and C. D. Lin, J. Phys. B 38, 2593 (2005). */
    private static final double[] HELIUM = {1.231, 0.662, -1.325, 1.236, -0.231, 0.480};

    private static final double[] NEON = {8.069, 2.148, -3.570, 1.986, 0.931, 0.602};
    private static final double[] ARGON = {16.039, 2.007, -25.543, 4.525, 0.961, 0.443};

    private Targets() {}

    static Target of(Section section) {
        Optional<String> atom = section.find(Keys.ATOM);
        if (atom.isPresent()) {
            return switch (atom.get()) {
                case "he" -> Atom.model(1, HELIUM, cores(section));
                case "ne" -> Atom.model(1, NEON, cores(section, "1s", "2s"));
                case "ar" -> Atom.model(1, ARGON, cores(section, "1s", "2s", "2p", "3s"));
                default -> Atom.hydrogenLike(1);
            };
        }
        Optional<List<Double>> radii = section.find(Keys.POTENTIAL_RADII);
        if (radii.isPresent()) {
            return Atom.tabulated(array(radii.get()), array(section.get(Keys.POTENTIAL_VALUES)), cores(section));
        }
        List<Double> charges = section.find(Keys.CHARGES).orElse(List.of(1.0));
        if (charges.size() == 2) {
            return new TwoCentre(charges.get(0), charges.get(1), section.get(Keys.SEPARATION));
        }
        List<Double> model = section.find(Keys.MODEL_POTENTIAL).orElse(List.of(0.0, 0.0, 0.0, 0.0, 0.0, 0.0));
        return Atom.model(charges.get(0), array(model), cores(section));
    }

    private static List<StateLabel> cores(Section section, String... usual) {
        List<StateLabel> cores = new ArrayList<>();
        for (String text : section.find(Keys.CORE_STATES).orElse(List.of(usual))) {
            cores.add(StateLabel.parse(text, Atom.hydrogenLike(1))
                    .orElseThrow(() ->
                            problem(section, Keys.CORE_STATES, "\"" + text + "\" is not a shell such as \"2p\"")));
        }
        return cores;
    }

    /** The lowest state outside the core. */
    static StateLabel ground(Target target) {
        StateLabel best = new StateLabel(1, 0, 0);
        double binding = 0;
        for (int l = 0; !target.coreStates().isEmpty() && l < 4; l++) {
            StateLabel lowest = new StateLabel(l + 1 + target.coreCount(l), l, 0);
            if (target.roughBinding(lowest) > binding) {
                best = lowest;
                binding = target.roughBinding(lowest);
            }
        }
        return best;
    }

    /** The state that a label names. */
    static StateLabel named(Section section, Target target, String text) {
        StateLabel label = StateLabel.parse(text, target)
                .orElseThrow(() -> problem(
                        section,
                        Keys.INITIAL_STATE,
                        "this target has no state \"" + text + "\"; `jrmt states` lists its labels, such as \""
                                + ground(target).text(target) + "\""));
        if (label.n() - label.l() <= target.coreCount(label.l())) {
            throw problem(section, Keys.INITIAL_STATE, "\"" + text + "\" is in the core, which is kept out");
        }
        return label;
    }

    static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    static InputException problem(Section section, Key<?> key, String cause) {
        return new InputException(List.of(section.problem(key, cause)));
    }
}
