package jrmt.plan;

import java.util.ArrayList;
import java.util.List;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;

/** Which states of an atom's kept core are frozen, and the room that the mixed gauge needs around them. */
record CoreNeeds(Needs needs) {
    /** The fitted Taylor weights bear states about this many hartree below the initial one at their full step. */
    private static final double LEAST_DEPTH = 1;

    /** A frozen state follows the field at once, which holds if its depth is this many times the highest photon's energy. */
    private static final double DEPTH_PER_PHOTON = 2;

    /** The length gauge, in the first fifth of gauge_radius, must cover 4.4 decay lengths of every frozen state. */
    private static final double CORE_DECAY_LENGTHS = 22;

    /** Over fewer of the valence electron's decay lengths, the change of gauge would need states above the energy cut. */
    private static final double VALENCE_DECAY_LENGTHS = 6.5;

    /** Where A exceeds the valence electron's momentum the change moves out in proportion, until no bound density is left. */
    private static final double WIDEST = 2;

    /** The mixed gauge's A' reaches 2.35 A, and an electron comes back with up to 1.26 A of its own. */
    private static final double MOMENTUM_PER_POTENTIAL = 3.6;

    /** The room that each preset adds to that radius. */
    private static final ByPreset GAUGE_MARGIN = new ByPreset(1, 1.25);

    /** The inner states reach this many κ beyond those momenta, and one more for harmonics. */
    private static final ByPreset CUT_MARGIN = new ByPreset(1, 2, 3);

    boolean isKept() {
        return !needs.target().occupied().isEmpty()
                && needs.target().coreStates().isEmpty();
    }

    /** How far below the initial state the frozen states begin. */
    double depth() {
        return Math.max(
                LEAST_DEPTH,
                DEPTH_PER_PHOTON * (needs.laser().topFrequency() + needs.laser().bandwidth()));
    }

    /** The occupied states that lie more than a depth below the lowest of the initial ones. */
    List<StateLabel> frozen(List<StateLabel> initial, double depth) {
        Target target = needs.target();
        double limit =
                depth + initial.stream().mapToDouble(target::roughBinding).max().orElseThrow();
        List<StateLabel> frozen = new ArrayList<>();
        for (int l = 0; isKept() && l < StateLabel.MAX_N; l++) {
            for (int n = l + 1; n <= l + target.occupiedCount(l); n++) {
                if (target.roughBinding(new StateLabel(n, l, 0)) > limit) {
                    frozen.add(new StateLabel(n, l, 0));
                }
            }
        }
        return frozen;
    }

    double gaugeRadius(List<StateLabel> frozen) {
        double shallowest =
                frozen.stream().mapToDouble(needs.target()::roughBinding).min().orElseThrow();
        double strength = Math.min(WIDEST, Math.max(1, needs.laser().peakPotential() / needs.unit()));
        return needs.at(GAUGE_MARGIN)
                * Math.max(
                        CORE_DECAY_LENGTHS / Math.sqrt(2 * shallowest),
                        strength * VALENCE_DECAY_LENGTHS / needs.unit());
    }

    /**
     * The momentum that the inner states must reach for a spectrum in the mixed gauge. What they lack rings over the
     * nucleus, where the force magnifies it, so harmonics need the widest margin: with 1 κ, argon's acceleration form
     * was 9 % off near the cut-off, and with 3.7 κ under 0.1 %.
     */
    double cutMomentum(boolean harmonics) {
        double margin = needs.at(CUT_MARGIN) + (harmonics ? 1 : 0);
        return needs.spectra() ? MOMENTUM_PER_POTENTIAL * needs.laser().peakPotential() + margin * needs.unit() : 0;
    }
}
