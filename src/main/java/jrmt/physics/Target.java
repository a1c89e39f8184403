package jrmt.physics;

import java.util.List;

/** What binds the electron: the potential V(r, θ) = Σ multipole(L, r) P_L(cos θ). */
public interface Target {
    /** The nuclei's distance from the origin, R/2; zero for an atom. */
    double offset();

    /** The charge that a distant electron sees. */
    double charge();

    /** The largest charge on one nucleus. */
    double nuclearCharge();

    /** Whether the potential has a multipole of this order. */
    boolean has(int order);

    double multipole(int order, double r);

    /** The multipoles of the orders below a count. */
    default double[] multipoles(int count, double r) {
        double[] values = new double[count];
        for (int order = 0; order < count; order++) {
            values[order] = multipole(order, r);
        }
        return values;
    }

    /** The derivative of a multipole with respect to r. */
    double multipoleSlope(int order, double r);

    /** A state's binding energy, roughly: enough to choose numerics by. */
    double roughBinding(StateLabel state);

    /** The binding of the shallowest state if there is no Coulomb tail, and else 0. */
    default double leastBinding() {
        return 0;
    }

    /** The radius beyond which the monopole is -charge/r. The charge may be 0. */
    default double tailRadius() {
        return offset();
    }

    /** The radius beyond which the potential is smooth enough for the outer region. */
    default double structureRadius() {
        return offset();
    }

    /** The largest amplitude, between two radii, of the part of an atom's potential that changes within a step. */
    default double roughness(double from, double to, double step) {
        return 0;
    }

    /** Whether the states are products in spherical or spheroidal coordinates, so that their nodes name them. */
    default boolean separable() {
        return true;
    }

    /** The states that other electrons fill, whether the active one is kept out of them or not. */
    default List<StateLabel> occupied() {
        return coreStates();
    }

    /** Occupied states that the active electron must stay out of. */
    default List<StateLabel> coreStates() {
        return List.of();
    }

    /** How many of the lowest states of a wave are core states. */
    default int coreCount(int l) {
        return count(coreStates(), l);
    }

    /** How many of the lowest states of a wave are occupied. */
    default int occupiedCount(int l) {
        return count(occupied(), l);
    }

    private static int count(List<StateLabel> states, int l) {
        int count = 0;
        for (StateLabel core : states) {
            count = core.l() == l ? Math.max(count, core.n() - l) : count;
        }
        return count;
    }

    default boolean isAtom() {
        return offset() == 0;
    }

    /** Whether H0 mixes two channels. */
    default boolean mixes(Channel one, Channel other) {
        return one.m() == other.m() && (one.l() == other.l() || has(Math.abs(one.l() - other.l())));
    }
}
