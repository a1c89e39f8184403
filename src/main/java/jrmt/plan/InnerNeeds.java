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

    /** A contraction holds all states up to this many κ, the momentum of the lowest state. */
    private static final ByPreset CONTRACTION_FOR_TARGET = new ByPreset(2.8, 3.4, 4.4);

    /** It also holds these multiples of the momenta that the field gives, and that a spectrum ends with. */
    private static final double CONTRACTION_IN_FIELD = 1.3;

    private static final double CONTRACTION_FOR_SPECTRA = 1.2;

    private static final ByPreset CONTRACTION_MARGIN = new ByPreset(1, 1.2);

    /** In hartree · bohr. With it, the yields of atoms in sharp cages keep to their presets. */
    private static final ByPreset KNOT_TOLERANCE = new ByPreset(2e-5, 4e-6);

    /** Over this many decay lengths, the density of the most weakly bound state falls by five decades. */
    private static final double WEAKEST_DECAY_LENGTHS = 6.0;

    /** Without a Coulomb tail, the slowest electron that the absorber must take has between these shares of κ. */
    private static final double LEAST_SLOW_SHARE = 0.1;

    private static final double MOST_SLOW_SHARE = 0.3;

    /** Structure within this many decay lengths is covered by the waves of the initial state's own phase. */
    private static final double CORE_DECAY_LENGTHS = 5.0;

    /** Structure beyond needs this many waves for each radian of A r. */
    private static final double WAVES_PER_STRUCTURE_PHASE = 1.2;

    /** The kept states reach this many κ. What lies higher follows the field at once, and the response states stand for it. */
    private static final ByPreset CUT_FOR_TARGET = new ByPreset(5.4, 6.6);

    /** They also reach this many radians in a grid spacing, which is half as much again as the fastest electron has. */
    private static final double CUT_PHASE = 2.2;

    /** Cusp waves for each decay length between the origin and a nucleus: the least, and for a yield of ordinary sensitivity. */
    private static final ByPreset LEAST_CUSP_WAVES = new ByPreset(44, 96);

    private static final ByPreset CUSP_WAVES = new ByPreset(40, 72);

    /** The yield's relative change per hartree of error in the energy is taken to lie between these. */
    private static final double ORDINARY_SENSITIVITY = 10.0;

    private static final double MOST_SENSITIVITY = 100.0;

    /** A resonance feels an error of the energy for the length of the pulse, over this. */
    private static final double RESONANCE_DIVISOR = 10.0;

    /** The orders in A of the response states, below and above WEAK_PHASE. */
    private static final int WEAK_ORDER = 2;

    private static final int STRONG_ORDER = 5;

    /** The size of the first multipole that is left out, at the inner radius, against the monopole. */
    private static final ByPreset LAST_MULTIPOLE = new ByPreset(3e-3, 2e-4);

    /** The multipoles reach this many times the nuclei's radius, where a quadrupole has fallen to 1e-3 or 3e-4 of the monopole. */
    private static final ByPreset COUPLING_RANGE = new ByPreset(30, 60);

    /** A dipole falls off more slowly, and is kept this many times as far. */
    private static final int DIPOLE_RANGE = 4;

    /** The multipoles fade out over at least this many decay lengths, so that the fade reflects nothing. */
    private static final double FADE_DECAY_LENGTHS = 10.0;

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
            return cutMomentum(needs.steps().gridSpacing(topEnergy), topEnergy);
        }
        double inField =
                CONTRACTION_IN_FIELD * (needs.mainMomentum() + needs.laser().peakPotential());
        double fastest = needs.spectra() ? CONTRACTION_FOR_SPECTRA * Math.sqrt(2 * topEnergy + unit() * unit()) : 0;
        return Math.max(
                needs.at(CONTRACTION_FOR_TARGET) * unit(), needs.at(CONTRACTION_MARGIN) * Math.max(inField, fastest));
    }

    /** The most that the potential may change unresolved within a gap between knots, times the gap, in hartree · bohr. */
    double knotTolerance() {
        return needs.at(KNOT_TOLERANCE);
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
                + Math.min(flight, WEAKEST_DECAY_LENGTHS / Math.sqrt(2 * target.leastBinding()));
    }

    /**
     * The momentum of the slowest electron that matters at an absorber. A Coulomb tail speeds them all up. Without one,
     * those that are too slow to come back during the pulse do no harm, and the very slowest are too few.
     */
    double slowestMomentum(double radius) {
        double returning = 2 * radius / needs.laser().field().duration();
        return needs.target().charge() > 0
                ? Math.sqrt(2 * needs.target().charge() / radius)
                : Math.max(LEAST_SLOW_SHARE * unit(), Math.min(MOST_SLOW_SHARE * unit(), returning));
    }

    /** The waves that an elliptical field winds the electron up to. */
    double turningWaves() {
        return needs.laser().field().axes().size() > 1 ? new FieldSymmetry(needs.laser()).turningWaves(needs) : 0;
    }

    /** The waves that the phase exp(-iA·r) gives an electron which an atom's potential holds or scatters far out. */
    double structureWaves() {
        double beyond = needs.target().structureRadius() - needs.target().offset() - CORE_DECAY_LENGTHS / unit();
        return Math.max(0, beyond) * WAVES_PER_STRUCTURE_PHASE * needs.laser().peakPotential();
    }

    /** The momentum up to which inner states are kept. It stays below what the grid can tell apart. */
    double cutMomentum(double spacing, double topEnergy) {
        return Math.min(
                RadialGrid.JOINED_PHASE / spacing,
                Math.max(
                        needs.at(CUT_FOR_TARGET) * unit(),
                        CUT_PHASE / needs.steps().gridSpacing(topEnergy)));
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
                ? needs.laser().field().duration() / RESONANCE_DIVISOR
                : 0;
        double sensitivity = Math.min(
                MOST_SENSITIVITY, Math.max(ORDINARY_SENSITIVITY, unit() * unit() * Math.max(tunnelling, resonance)));
        return (int) Math.ceil(unit()
                * needs.target().offset()
                * Math.max(
                        needs.at(LEAST_CUSP_WAVES),
                        needs.at(CUSP_WAVES) * Math.cbrt(sensitivity / ORDINARY_SENSITIVITY)));
    }

    /** The phase exp(-iA·r) moves a cusp that is off the origin across the energy cut, in every order of A. */
    int responseOrder() {
        return needs.target().isAtom()
                        || needs.laser().peakPotential() * needs.target().offset() < WEAK_PHASE
                ? WEAK_ORDER
                : STRONG_ORDER;
    }

    /** The highest multipole that matters outside the inner region. */
    int multipoles(double innerRadius) {
        if (needs.target().isAtom()) {
            return 0;
        }
        return Math.max(
                2,
                (int) Math.ceil(Math.log(needs.at(LAST_MULTIPOLE))
                                / Math.log(needs.target().offset() / innerRadius))
                        - 1);
    }

    /** Where the multipoles may end. The dipole of unequal charges reaches further than a quadrupole. */
    double couplingRadius(double innerRadius) {
        return innerRadius
                + needs.at(COUPLING_RANGE)
                        * needs.target().offset()
                        * (needs.target().has(1) ? DIPOLE_RANGE : 1)
                + FADE_DECAY_LENGTHS / unit();
    }
}
