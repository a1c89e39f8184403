package jrmt.outer;

/** The imaginary potential -i strength x⁴, where x rises from 0 at the start to 1 a width further out. */
public record Absorber(double start, double width, double strength) {
    public static final Absorber NONE = new Absorber(Double.POSITIVE_INFINITY, 0, 0);

    /** The factor on the wavefunction at a radius over one time step. */
    public double mask(double radius, double timeStep) {
        if (width == 0 || radius <= start) {
            return 1;
        }
        double x = (radius - start) / width;
        return Math.exp(-strength * x * x * x * x * timeStep);
    }
}
