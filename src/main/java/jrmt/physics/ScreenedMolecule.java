package jrmt.physics;

import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * Two centres on the z axis, each a point charge with a short-range {@link Screening}. The charges are those that a
 * distant electron sees, so each is ½ in a model of a neutral molecule.
 */
@API(status = API.Status.INTERNAL)
public final class ScreenedMolecule implements Target {
    /** Without a Coulomb tail, states are listed down to this binding energy in hartree. */
    private static final double LEAST_LISTED = 2e-3;

    private final TwoCentre charges;
    private final Screening lower;
    private final Screening upper;
    private final Atom lowerAlone;
    private final Atom upperAlone;
    private final Map<Channel, double[]> coarseLevels = new HashMap<>();

    public ScreenedMolecule(TwoCentre charges, Screening lower, Screening upper) {
        this.charges = charges;
        this.lower = lower;
        this.upper = upper;
        lowerAlone = lower.atom(charges.lower());
        upperAlone = has(1) ? upper.atom(charges.upper()) : lowerAlone;
    }

    @Override
    public double offset() {
        return charges.offset();
    }

    @Override
    public double charge() {
        return charges.charge();
    }

    /** Two wells that bind only together have the momentum of their lowest state in place of a charge. */
    @Override
    public double nuclearCharge() {
        double alone = Math.max(lowerAlone.nuclearCharge(), upperAlone.nuclearCharge());
        return alone > 0 ? alone : Math.sqrt(2 * roughBinding(new StateLabel(1, 0, 0)));
    }

    @Override
    public boolean has(int order) {
        return charges.has(order) || !lower.equals(upper);
    }

    @Override
    public double multipole(int order, double r) {
        return charges.multipole(order, r) + screening(order + 1, r, false)[order];
    }

    @Override
    public double[] multipoles(int count, double r) {
        double[] values = screening(count, r, false);
        double[] bare = charges.multipoles(count, r);
        for (int order = 0; order < count; order++) {
            values[order] += bare[order];
        }
        return values;
    }

    @Override
    public double multipoleSlope(int order, double r) {
        return charges.multipoleSlope(order, r) + screening(order + 1, r, true)[order];
    }

    private double[] screening(int count, double r, boolean slopes) {
        double[] values = new double[count];
        lower.addMultipoles(values, -offset(), r, slopes);
        upper.addMultipoles(values, offset(), r, slopes);
        return values;
    }

    /** A coarse variational solution. Far apart it misses the centres, whose own lowest levels then serve. */
    @Override
    public synchronized double roughBinding(StateLabel state) {
        Channel lowest = new Channel(has(1) ? state.m() : state.m() + (state.l() - state.m()) % 2, state.m());
        double[] levels = coarseLevels.computeIfAbsent(lowest, channel -> CoarseLevels.of(this, channel));
        int rank = state.rank(this);
        StateLabel apart = new StateLabel(state.m() + 1, state.m(), state.m());
        double alone = rank == 0 && lowest.l() == state.m()
                ? Math.max(lowerAlone.roughBinding(apart), upperAlone.roughBinding(apart))
                : 0;
        double coulomb = charge() * charge() / (2.0 * state.n() * state.n());
        return Math.max(Math.max(alone, coulomb), rank < levels.length ? -levels[rank] : 0);
    }

    @Override
    public double leastBinding() {
        return charge() == 0 ? LEAST_LISTED : 0;
    }

    @Override
    public double tailRadius() {
        return offset() + Math.max(lowerAlone.tailRadius(), upperAlone.tailRadius());
    }

    @Override
    public double structureRadius() {
        return offset() + Math.max(lowerAlone.structureRadius(), upperAlone.structureRadius());
    }

    @Override
    public boolean separable() {
        return false;
    }
}
