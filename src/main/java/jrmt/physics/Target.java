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

    /** The derivative of a multipole with respect to r. */
    double multipoleSlope(int order, double r);

    /** A state's binding energy, roughly: enough to choose numerics by. */
    double roughBinding(StateLabel state);

    /** Occupied states that the active electron must stay out of. */
    default List<StateLabel> coreStates() {
        return List.of();
    }

    /** How many of the lowest states of a wave are core states. */
    default int coreCount(int l) {
        int count = 0;
        for (StateLabel core : coreStates()) {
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
