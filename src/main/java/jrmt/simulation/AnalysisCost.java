package jrmt.simulation;

import jrmt.outer.Kernel;
import jrmt.plan.Numerics;
import jrmt.plan.Plan;

/** What the hand-off and the final analysis will take, for the {@link Estimate}. */
final class AnalysisCost {
    /** One point of one channel, for all the nodes of the yield's integral. */
    private static final double RESOLVENT_SECONDS = 4e-6;

    /** At one energy: a far point of one channel, a point where multipoles act, and a channel's match at the boundary. */
    private static final double SWEEP_SECONDS = 1e-9;

    private static final double NEAR_SECONDS = 5e-8;
    private static final double MATCH_SECONDS = 2e-6;

    /** At one momentum of one piece: a point of one channel, and a channel's way to the directions and back for each wave. */
    private static final double OVERLAP_SECONDS = 1.2e-10;

    private static final double TRANSFORM_SECONDS = 3e-10;

    /** The leader's work on one amplitude of the spectrum. */
    private static final double AMPLITUDE_SECONDS = 2e-8;

    /** The bound states' tails reach about this far, in bohr, and the analysis with them. */
    private static final double TAIL_RADIUS = 180;

    /** The most that the stored amplitudes take by default, and the copies of them that a checkpoint makes. */
    private static final double AMPLITUDE_BYTES = 100e6;

    private static final int COPIES = 2;

    private final Model model;
    private final double energies;
    private final double channels;

    /** The momenta at which a piece is projected, and at which the pieces' sum is stored. */
    private final double computedMomenta;

    private final double storedMomenta;

    AnalysisCost(Model model) {
        this.model = model;
        Numerics numerics = model.numerics();
        Plan plan = model.plan();
        energies = numerics.spectrum().map(Numerics.Spectrum::points).orElse(0);
        channels = model.channels();
        double top = numerics.handOff().isPresent() ? Math.sqrt(2 * plan.topEnergy()) : 0;
        computedMomenta =
                top * (numerics.box().outerRadius() + plan.laser().peaks().excursion()) / 2;
        storedMomenta = computedMomenta + top * top * plan.field().duration() / 8;
    }

    /** Takes the number of points that the wave has reached at the end. */
    double sharedSeconds(double front) {
        double points = Math.max(front, TAIL_RADIUS / model.grid().spacing());
        double near = Math.min(points, model.outer().coupledPoints());
        double slowdown = model.kernel() == Kernel.VECTOR ? 1 : 8;
        double perChannel = RESOLVENT_SECONDS * (points + 3 * near)
                + energies * (slowdown * SWEEP_SECONDS * points + NEAR_SECONDS * near + MATCH_SECONDS);
        if (model.numerics().handOff().isPresent()) {
            Numerics.HandOff handOff = model.numerics().handOff().get();
            double beyond = (model.numerics().box().outerRadius() - handOff.radius())
                    / model.grid().spacing();
            perChannel += slowdown
                    * model.plan().field().duration()
                    / handOff.interval()
                    * computedMomenta
                    * (OVERLAP_SECONDS * beyond
                            + TRANSFORM_SECONDS
                                    * (100 + model.outer().channels().waves()));
        }
        return channels * perChannel;
    }

    double leaderSeconds() {
        return AMPLITUDE_SECONDS * energies * channels;
    }

    /** The sum of the pieces that were handed off, which a checkpoint holds. */
    double escapedBytes() {
        return 16 * storedMomenta * channels;
    }

    /** A worker's memory for the hand-off: its share of the momenta, and a whole piece, as it arrives and as it is used. */
    double workerBytes(int workers) {
        Numerics numerics = model.numerics();
        double beyond = numerics.handOff()
                        .map(handOff -> numerics.box().outerRadius() - handOff.radius())
                        .orElse(0.0)
                / model.grid().spacing();
        return 16 * channels * ((storedMomenta + computedMomenta) / workers + COPIES * beyond);
    }

    /** The leader's memory for the spectrum. */
    double bytes() {
        double amplitudes = 16 * energies * channels;
        boolean kept = model.numerics()
                .spectrum()
                .flatMap(Numerics.Spectrum::amplitudes)
                .orElse(amplitudes <= AMPLITUDE_BYTES);
        return COPIES * ((kept ? amplitudes : 0) + escapedBytes() + 1000 * energies);
    }
}
