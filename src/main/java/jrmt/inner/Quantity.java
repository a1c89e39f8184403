package jrmt.inner;

import jrmt.physics.Gauge;

/** The vector operators, all with real matrices. */
public enum Quantity {
    /** r. */
    POSITION,
    /** ∇, so that the momentum is -i times it. */
    GRADIENT,
    /** -∇V. */
    FORCE;

    /** The one that the field multiplies. */
    static Quantity drivenIn(Gauge gauge) {
        return gauge == Gauge.VELOCITY ? GRADIENT : POSITION;
    }
}
