package jrmt.plan;

import jrmt.physics.Target;

/** How far the electrons go, and what the absorber and the moving front must be like to leave them unharmed. */
record BoxNeeds(Needs needs) {
    /** The room that each preset adds to the radius of the bound electrons. */
    private static final ByPreset BOUND_MARGIN = new ByPreset(1, 1.2);

    /** An absorber that clips a slow packet smears it across the threshold, so it stays this far beyond the climb. */
    private static final double CLIMB_MARGIN = 1.2;

    /** The width of such a packet, in decay lengths. */
    private static final double PACKET_DECAY_LENGTHS = 12;

    /** A bound state's tail begins at about this many times Z/Ip, its classical turning point. */
    private static final double TAIL_START = 1.5;

    /** Over this many decay lengths its density falls by eleven decades, or by thirteen. */
    private static final ByPreset TAIL_DECAY_LENGTHS = new ByPreset(13, 15);

    /** The absorber's width in wavelengths of the slowest electron. A steeper one reflects it. */
    private static final ByPreset ABSORBER_WAVELENGTHS = new ByPreset(1, 1.5);

    /** With this S, the fastest wave's density falls by exp(-4S/5) on its way to the wall and back. */
    private static final ByPreset ABSORBER_ACTION = new ByPreset(12, 15);

    /** Densities per bohr and wave at the front: ten decades under a spectrum's peak, and well under a yield's tolerance. */
    private static final double FRONT_FOR_SPECTRA = 1e-16;

    private static final double FRONT_FOR_POPULATIONS = 1e-11;
    private static final ByPreset FRONT_MARGIN = new ByPreset(1, 1e-2);

    /** Those hold for a field of this share of κ³, which is 1e14 W/cm² for hydrogen. A weaker one frees less. */
    private static final double STRONG_FIELD = 0.05;

    /** The front's density follows the yield up to this order in the intensity, and no further down than rounding. */
    private static final int HIGHEST_ORDER = 4;

    private static final double LEAST_FRONT = 1e-24;

    /** How far an electron of zero energy gets before the pulse ends, with room to spare. */
    double boundRadius() {
        return needs.at(BOUND_MARGIN)
                * (Math.max(CLIMB_MARGIN * climbRadius(), needs.inner().shortRangeRadius())
                        + needs.laser().peaks().excursion()
                        + PACKET_DECAY_LENGTHS / needs.unit());
    }

    /** How far an electron of zero energy climbs from the pulse's onset to its end, by dr/dt = √(2Z/r). */
    double climbRadius() {
        Target target = needs.target();
        double time = needs.laser().field().duration() - needs.laser().onset();
        double start = target.structureRadius() + 2 * target.charge() / needs.binding();
        return Math.pow(Math.pow(start, 1.5) + 1.5 * Math.sqrt(2 * target.charge()) * time, 2.0 / 3);
    }

    /** How far the initial state reaches. */
    double initialRadius() {
        return needs.target().structureRadius()
                + TAIL_START * needs.target().charge() / needs.binding()
                + needs.at(TAIL_DECAY_LENGTHS) / needs.decay();
    }

    /** How far an electron of some energy gets by some time. */
    double flightRadius(double energy, double time) {
        return Math.max(
                boundRadius(),
                Math.sqrt(2 * energy) * time + 2 * needs.laser().peaks().excursion() + initialRadius());
    }

    /** An absorber this wide turns back little of the slowest wave that reaches it at a radius. */
    double absorberWidth(double radius) {
        return needs.at(ABSORBER_WAVELENGTHS) * 2 * Math.PI / needs.inner().slowestMomentum(radius);
    }

    /** An absorber of this strength lets next to nothing of the fastest wave come back. */
    double absorberStrength(double width) {
        return needs.at(ABSORBER_ACTION) * (needs.mainMomentum() + needs.laser().peakPotential()) / width;
    }

    /** The density, per bohr and wave, below which the wave's front may be cut off. */
    double windowThreshold(boolean electrons) {
        double strength = needs.laser().peakField() / (STRONG_FIELD * Math.pow(2 * needs.binding(), 1.5));
        double weakness = Math.min(1, Math.pow(strength, 2 * Math.min(HIGHEST_ORDER, needs.photonsToIonize())));
        return Math.max(
                LEAST_FRONT,
                needs.at(FRONT_MARGIN) * (electrons ? FRONT_FOR_SPECTRA : FRONT_FOR_POPULATIONS) * weakness);
    }
}
