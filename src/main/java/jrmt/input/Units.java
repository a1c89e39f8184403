package jrmt.input;

/** The sizes of the atomic units (CODATA 2018). */
public final class Units {
    public static final double HARTREE_EV = 27.211386245988;
    public static final double BOHR_NM = 0.0529177210903;
    public static final double TIME_FS = 2.4188843265857e-2;

    /** In W/cm², of a linearly polarised wave whose peak field is one atomic unit. */
    public static final double INTENSITY = 3.50944758e16;

    public static final double SPEED_OF_LIGHT = 137.035999084;

    /** The wavelength in nm of a photon of one hartree. */
    public static final double HARTREE_NM = 2 * Math.PI * SPEED_OF_LIGHT * BOHR_NM;

    /** The frequency in THz of a photon of one hartree. */
    public static final double HARTREE_THZ = 1e3 / (2 * Math.PI * TIME_FS);

    private Units() {}
}
