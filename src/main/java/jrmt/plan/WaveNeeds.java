package jrmt.plan;

/**
 * How many partial waves the electrons fill. A wave of angular momentum l holds an electron of momentum p that passes
 * the origin at the distance l/p, so each term below is a momentum times a length. α is the quiver amplitude, and κ the
 * momentum of the target's lowest state.
 */
record WaveNeeds(Needs needs) {
    /** The waves that a few photons reach, in any field. */
    private static final ByPreset SPARE_WAVES = new ByPreset(4, 5, 5);

    private static final double HIGH_MARGIN = 1.25;

    /** A nucleus off the origin needs this many waves per radian, for momenta of at least so many κ in its cusp. */
    private static final double PER_NUCLEAR_PHASE = 1.2;

    private static final double CUSP_MOMENTUM = 3.2;

    /** The packet spreads across the field as it quivers: these factors go with √(ακ) and with ακ. */
    private static final double PER_ROOT_QUIVER = 2.4;

    private static final double PER_QUIVER = 0.05;

    /** The velocity gauge's phase exp(-iA·r) on the initial state, per A/κ. */
    private static final double PER_GAUGE_PHASE = 1.5;

    /** Electrons that come back turn the furthest, and add this many per ακ. */
    private static final double PER_QUIVER_IF_RETURNING = 0.17;

    /** A field above Ip²/4Z frees the electron early and in a wide cone. The cone stops growing at this excess. */
    private static final double MOST_OVER_BARRIER = 2.5;

    /** Rescattered electrons add this many per ακ to a photoelectron spectrum, and this many to harmonics. */
    private static final double PER_QUIVER_FOR_ANGLES = 0.43;

    private static final double PER_QUIVER_FOR_HARMONICS = 0.13;

    /** Rescattered electrons have fringes in angle. With fewer waves per Aα, those alias into false fringes in energy. */
    private static final double PER_QUIVER_MOMENTUM = 0.72;

    private static final int SPARE_WAVES_FOR_FRINGES = 8;

    /** The length gauge's phase exp(iA·r), per A r. Few electrons are far out across the field, so it is well below 1. */
    private static final ByPreset PER_LENGTH_GAUGE_PHASE = new ByPreset(0.48, 0.65);

    /** With Up below this share of a photon, each photon adds at most 1 to |m|, and this many more are allowed for. */
    private static final double WEAK_FIELD = 0.01;

    private static final int SPARE_PHOTONS = 3;

    /** The number of partial waves, in the velocity gauge, for electrons that are absorbed beyond a radius. */
    int count(boolean angles, double openRadius) {
        double quiver = Math.min(needs.laser().peaks().excursion(), openRadius);
        double forPopulations = needs.at(SPARE_WAVES) + forTarget() + forField(quiver, openRadius);
        double turning = needs.inner().turningWaves();
        if (needs.accuracy() == Accuracy.DRAFT) {
            return (int) Math.ceil(Math.max(turning, forPopulations));
        }
        double forFlight = needs.spectra()
                ? (angles ? PER_QUIVER_FOR_ANGLES : PER_QUIVER_FOR_HARMONICS) * quiver * needs.unit()
                : 0;
        double forFringes = angles
                ? SPARE_WAVES_FOR_FRINGES + PER_QUIVER_MOMENTUM * needs.laser().peakPotential() * quiver
                : 0;
        return (int) Math.ceil(
                (needs.high() ? HIGH_MARGIN : 1) * Math.max(Math.max(forFringes, turning), forPopulations + forFlight));
    }

    private double forTarget() {
        return needs.initial().l()
                + needs.inner().structureWaves()
                + PER_NUCLEAR_PHASE
                        * needs.target().offset()
                        * Math.max(needs.mainMomentum(), CUSP_MOMENTUM * needs.unit());
    }

    private double forField(double quiver, double openRadius) {
        Laser laser = needs.laser();
        double phase = quiver * needs.unit();
        // Electrons come back only if the box holds their quiver.
        double returning = Math.max(0, Math.min(1, openRadius / (laser.peaks().excursion() + 1e-9) - 0.5));
        double excess = 4 * needs.target().charge() * laser.peakField() / (needs.binding() * needs.binding()) - 1;
        return PER_ROOT_QUIVER * Math.sqrt(phase)
                + PER_QUIVER * phase
                + PER_GAUGE_PHASE * laser.peakPotential() / needs.decay()
                + PER_QUIVER_IF_RETURNING * returning * phase
                + Math.min(MOST_OVER_BARRIER, Math.max(0, excess)) * Math.sqrt(phase);
    }

    /** The length gauge needs these as well, out to a radius. */
    int forLengthGauge(double radius) {
        return (int) Math.ceil(needs.at(PER_LENGTH_GAUGE_PHASE) * needs.laser().peakPotential() * radius);
    }

    /** The highest |m| that the field fills. */
    int maxM(int waves) {
        Laser laser = needs.laser();
        int photons = (int) Math.ceil(needs.binding() / laser.frequency()) + SPARE_PHOTONS;
        return laser.ponderomotiveEnergy() < WEAK_FIELD * laser.frequency()
                ? Math.min(waves - 1, needs.initial().m() + photons)
                : waves - 1;
    }
}
