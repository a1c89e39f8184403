package jrmt.plan;

import jrmt.outer.RadialGrid;
import jrmt.physics.Target;

/** What the target, in this field, asks of the inner region and of the couplings around it. */
record InnerNeeds(Needs needs) {
    /** The momentum of the target's lowest state that is not in a core. It is the unit of the default lengths. */
    double unit() {
        Target target = needs.target();
        return target.isAtom() ? Math.sqrt(2 * target.roughBinding(Targets.ground(target))) : target.nuclearCharge();
    }

    /** The momentum up to which inner states are kept. It stays below what the grid can tell apart. */
    double cutMomentum(double spacing, double topEnergy) {
        return Math.min(
                RadialGrid.JOINED_PHASE / spacing,
                Math.max(needs.pick(5.4, 6.6) * unit(), 2.2 / needs.gridSpacing(topEnergy)));
    }

    /** Waves from this l on stay clear of the nuclei at all the energies that are kept. */
    int mixedWaves(double cutMomentum) {
        return (int) Math.ceil(8 + 1.5 * cutMomentum * needs.target().offset());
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
                        || needs.laser().peakPotential() * needs.target().offset() < 0.15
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
