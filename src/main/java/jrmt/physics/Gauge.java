package jrmt.physics;

/** How the field enters the Hamiltonian. */
public enum Gauge {
    /** H = H0 + A·p + A²/2. */
    VELOCITY,
    /** H = H0 + E·r. */
    LENGTH
}
