package jrmt.study;

import io.jhdf.api.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.physics.TwoCentre;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.report.Messages;
import jrmt.simulation.Levels;

/** The separations of a vibrational state, with the weight |χ(R)|². The nuclei stand still during the pulse. */
final class VibrationEnsemble implements Ensemble {
    /** Half the proton's mass (CODATA 2018). */
    private static final double TWO_PROTONS = 1836.15267343 / 2;

    private static final int HIGHEST_LEVEL = 40;

    /** Larger Gauss rules would reach for separations at which the state is not known. */
    private static final int FINEST_LEVEL = 6;

    private final int level;
    private final double mass;
    private final VibrationalState state;

    VibrationEnsemble(Plan plan, AverageRequest request) {
        List<Double> charges = plan.settings().target().find(Keys.CHARGES).orElse(List.of());
        if (!(plan.target() instanceof TwoCentre) || charges.size() != 2) {
            throw new InputException(
                    "--over vibration needs two bare nuclei, since a model's one electron does not give its potential curve");
        }
        if (request.reducedMass().isEmpty() && !charges.equals(List.of(1.0, 1.0))) {
            throw new InputException("these nuclei are not protons: give their --reduced-mass, in electron masses");
        }
        level = request.level();
        mass = request.reducedMass().orElse(TWO_PROTONS);
        if (level < 0 || level > HIGHEST_LEVEL || !(mass >= 100 && mass <= 1e5)) {
            throw new InputException(
                    "--vibration must be 0 to " + HIGHEST_LEVEL + ", and --reduced-mass 100 to 1e5 electron masses");
        }
        Messages.note("Finding the potential curve");
        state = VibrationalState.of(
                separation -> Levels.energy(
                        Plan.ofTarget(
                                Input.parse("[target]\ncharges = " + charges + "\nseparation = " + separation + "\n")),
                        plan.needs().initial()),
                charges.get(0) * charges.get(1),
                plan.settings().target().get(Keys.SEPARATION),
                mass,
                level);
    }

    @Override
    public String name() {
        return "vibration";
    }

    @Override
    public String normalisation() {
        return "the mean per molecule over the separations of the vibrational state v = " + level
                + ", for a reduced mass of " + Format.number(mass, 7) + ", with the nuclei at rest";
    }

    @Override
    public List<Node> nodes(int refinement) {
        GaussRule rule = state.density().atLevel(refinement);
        // The curve is known to about 1e-5, so further digits of a separation would only depend on the machine.
        return IntStream.range(0, rule.nodes().length)
                .mapToObj(i -> new Node(
                        "R_" + Format.number(rule.nodes()[i], 3),
                        rule.weights()[i],
                        List.of("target.separation=" + Format.number(rule.nodes()[i], 6))))
                .toList();
    }

    @Override
    public int finestLevel() {
        return FINEST_LEVEL;
    }

    @Override
    public Map<String, Object> details() {
        return Map.of(
                "vibrational_energies", Arrays.stream(state.energies()).boxed().toList());
    }
}
