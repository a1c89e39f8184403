package jrmt.plan;

/** How long the steps in time and in radius may be. */
record StepNeeds(Needs needs) {
    /** Radians of the fastest light in a step. The straight line that stands for the field errs as the fourth power of this. */
    private static final ByPreset FIELD_PHASE = new ByPreset(0.3, 0.18);

    /** The ripple's rate is this factor times (Eω)² times this power of the step. Both are empirical. */
    private static final double RIPPLE_FACTOR = 4e-5;

    private static final double RIPPLE_POWER = 6.5;

    /** The share of the tolerance that the ripple may use. It is small since the true rate is known in its order only. */
    private static final double RIPPLE_SHARE = 0.03;

    /** The order of the factor before Keldysh's exponential, and the least rate that is worth resolving. */
    private static final double KELDYSH_FACTOR = 10;

    private static final double LEAST_RATE = 1e-12;

    /** The spacing in decay lengths of the lowest state. It lets the grid join all the inner states that are kept. */
    private static final ByPreset SPACING_FOR_TARGET = new ByPreset(0.5, 0.42, 0.34);

    /** Radians in a spacing for the bulk of the electrons. At 1.05 the stencil gets d/dr wrong by about 1e-4. */
    private static final ByPreset MAIN_PHASE = new ByPreset(1.25, 1.05, 0.8);

    /** The same at the top of a spectrum, which lies beyond its last electrons. At 1.45 the error is 3e-3. */
    private static final ByPreset TOP_PHASE = new ByPreset(1.8, 1.45, 1.2);

    /**
     * The longest step that follows the field. Straight lines leave a ripple of frequency 2π/dt on it, which ionizes by
     * itself. That must stay small against the yield, of which Keldysh's exponent gives the order.
     */
    double fieldStep() {
        double omega = needs.laser().topFrequency();
        double gamma = omega * needs.decay() / needs.laser().peakField();
        double root = Math.hypot(1, gamma);
        double exponent = 2
                * needs.binding()
                / omega
                * ((1 + 0.5 / (gamma * gamma)) * Math.log(gamma + root) - root / (2 * gamma));
        double rate = Math.max(LEAST_RATE, KELDYSH_FACTOR * Math.exp(-exponent)) * needs.unit() * needs.unit();
        return Math.min(
                needs.at(FIELD_PHASE) / omega,
                Math.pow(RIPPLE_SHARE * needs.tolerance() * rate / rippleRate(1), 1 / RIPPLE_POWER));
    }

    double rippleRate(double timeStep) {
        return RIPPLE_FACTOR
                * Math.pow(needs.laser().peakField() * needs.laser().topFrequency(), 2)
                * Math.pow(needs.unit(), 5)
                * Math.pow(timeStep, RIPPLE_POWER);
    }

    /** The spacing that resolves the bulk of the electrons and, for a spectrum, any up to the given energy. */
    double gridSpacing(double topEnergy) {
        double spacing =
                Math.min(needs.at(SPACING_FOR_TARGET) / needs.unit(), needs.at(MAIN_PHASE) / needs.mainMomentum());
        return needs.spectra() ? Math.min(spacing, needs.at(TOP_PHASE) / Math.sqrt(2 * topEnergy)) : spacing;
    }
}
