package jrmt.plan;

import jrmt.outer.RadialGrid;
import jrmt.physics.Target;

/** What the target, in this field, asks of the inner region and of the couplings around it. */
record InnerNeeds(Needs needs) {
    /** From this many decay lengths between the origin and a nucleus on, a contracted basis is built faster. */
    private static final double WIDE = 2.5;

    /** Unequal or screened centres halve a contracted basis's time step or worse, so it pays only further apart. */
    private static final double WIDE_IF_UNEQUAL = 4;

    private static final double WIDE_IF_SCREENED = 6;

    /** The inner region reaches this many decay lengths beyond a nucleus, so the join meets only the states' tails. */
    private static final double INNER_DECAY_LENGTHS = 11;

    /** A contracted basis is cheap enough to keep the whole blend zone clear of the nuclei. */
    private static final double CONTRACTED_DECAY_LENGTHS = 14;

    /** A screened molecule's lowest orbitals stay all but empty, so this share of their momentum is resolved. */
    private static final double SCREENED_SHARE = 0.75;

    /** A wave of l = k a turns at the nuclei's radius a. With half as much again, and a few more, it has died away there. */
    private static final double MIXED_WAVES_PER_TURNING_POINT = 1.5;

    private static final int SPARE_MIXED_WAVES = 8;

    /** While A times the nuclei's radius is below this, the third order of the phase on a cusp is under 1e-3. */
    private static final double WEAK_PHASE = 0.15;

    /** The momentum of the target's lowest state that is not in a core. It is the unit of the default lengths. */
    double unit() {
        Target target = needs.target();
        if (!target.separable()) {
            return Math.max(Math.sqrt(2 * needs.binding()), SCREENED_SHARE * target.nuclearCharge());
        }
        return target.isAtom()
                ? Math.sqrt(2 * Math.max(needs.binding(), target.roughBinding(Targets.ground(target))))
                : target.nuclearCharge();
    }

    /** Whether the field is static, or as good as static. */
    boolean isTunnelling() {
        return TunnellingNeeds.apply(needs.laser(), needs.binding(), needs.spectra());
    }

    /** Whether a molecule's nuclei are far apart. */
    boolean isWide() {
        Target target = needs.target();
        return target.offset() * unit()
                >= (!target.separable() ? WIDE_IF_SCREENED : target.has(1) ? WIDE_IF_UNEQUAL : WIDE);
    }

    /**
     * Each multipole is smaller than the last by the nuclei's radius over this one. A ratio of 4 needs the fewest outer
     * couplings, but a wide molecule's inner region costs more than those.
     */
    double innerRadius(boolean contracted) {
        double offset = needs.target().offset();
        return contracted
                ? Math.max(2 * offset, offset + CONTRACTED_DECAY_LENGTHS / unit())
                : Math.max(4 * offset, offset + INNER_DECAY_LENGTHS / unit());
    }

    /** The momentum up to which a contraction holds every state, and not only those on the nuclei. */
    double contractionMomentum(double topEnergy) {
        if (!needs.target().separable()) {
            // The functions on the nuclei are made for a bare charge, and leave a screening's structure to the others.
            return cutMomentum(needs.gridSpacing(topEnergy), topEnergy);
        }
        double inField = 1.3 * (needs.mainMomentum() + needs.laser().peakPotential());
        double fastest = needs.spectra() ? 1.2 * Math.sqrt(2 * topEnergy + unit() * unit()) : 0;
        return Math.max(needs.pick(2.8, 3.4, 4.4) * unit(), needs.pick(1, 1.2) * Math.max(inField, fastest));
    }

    /** The most that the potential may change unresolved within a gap between knots, times the gap, in hartree · bohr. */
    double knotTolerance() {
        return needs.pick(2e-5, 4e-6);
    }

    /**
     * Without a Coulomb tail no electron is held back, and none must be kept from the absorber but those of the bound
     * states, and those that the field brings home from up to twice its quiver.
     */
    double shortRangeRadius() {
        Target target = needs.target();
        if (target.charge() > 0) {
            return 0;
        }
        double flight = needs.mainMomentum() * needs.laser().field().duration();
        return target.structureRadius()
                + needs.laser().peaks().excursion()
                + Math.min(flight, 6 / Math.sqrt(2 * target.leastBinding()));
    }

    /**
     * The momentum of the slowest electron that matters at an absorber. A Coulomb tail speeds them all up. Without one,
     * those that are too slow to come back during the pulse do no harm, and the very slowest are too few.
     */
    double slowestMomentum(double radius) {
        double returning = 2 * radius / needs.laser().field().duration();
        return needs.target().charge() > 0
                ? Math.sqrt(2 * needs.target().charge() / radius)
                : Math.max(0.1 * unit(), Math.min(0.3 * unit(), returning));
    }

    /** The waves that an elliptical field winds the electron up to. */
    double turningWaves() {
        return needs.laser().field().axes().size() > 1 ? new FieldSymmetry(needs.laser()).turningWaves(needs) : 0;
    }

    /** The waves that the phase exp(-iA·r) gives an electron which an atom's potential holds or scatters far out. */
    double structureWaves() {
        double beyond = needs.target().structureRadius() - needs.target().offset() - 5 / unit();
        return Math.max(0, beyond) * 1.2 * needs.laser().peakPotential();
    }

    /** The momentum up to which inner states are kept. It stays below what the grid can tell apart. */
    double cutMomentum(double spacing, double topEnergy) {
        return Math.min(
                RadialGrid.JOINED_PHASE / spacing,
                Math.max(needs.pick(5.4, 6.6) * unit(), 2.2 / needs.gridSpacing(topEnergy)));
    }

    /** Waves from this l on stay clear of the nuclei at all the energies that are kept. */
    int mixedWaves(double cutMomentum) {
        return (int) Math.ceil(SPARE_MIXED_WAVES
                + MIXED_WAVES_PER_TURNING_POINT * cutMomentum * needs.target().offset());
    }

    /**
     * The error of an energy falls as (Z R / waves)³. Tunnelling, and resonances in a long pulse, magnify it in the
     * yield.
     */
    int cuspWaves() {
        double tunnelling = 2
                * Math.sqrt(2 * needs.binding())
                / Math.max(needs.laser().peakField(), needs.laser().frequency() * Math.sqrt(2 * needs.binding()));
        double resonance = needs.laser().frequency() < needs.binding()
                ? needs.laser().field().duration() / 10
                : 0;
        double sensitivity = Math.min(100, Math.max(10, unit() * unit() * Math.max(tunnelling, resonance)));
        return (int) Math.ceil(unit()
                * needs.target().offset()
                * Math.max(needs.pick(44, 96), needs.pick(40, 72) * Math.cbrt(sensitivity / 10)));
    }

    /** The phase exp(-iA·r) moves a cusp that is off the origin across the energy cut, in every order of A. */
    int responseOrder() {
        return needs.target().isAtom()
                        || needs.laser().peakPotential() * needs.target().offset() < WEAK_PHASE
                ? 2
                : 5;
    }

    /** The highest multipole that matters outside the inner region. */
    int multipoles(double innerRadius) {
        if (needs.target().isAtom()) {
            return 0;
        }
        return Math.max(
                2,
                (int) Math.ceil(Math.log(needs.pick(3e-3, 2e-4))
                                / Math.log(needs.target().offset() / innerRadius))
                        - 1);
    }

    /** Where the multipoles may end. The dipole of unequal charges reaches further than a quadrupole. */
    double couplingRadius(double innerRadius) {
        return innerRadius
                + needs.pick(30, 60) * needs.target().offset() * (needs.target().has(1) ? 4 : 1)
                + 10 / unit();
    }
}
