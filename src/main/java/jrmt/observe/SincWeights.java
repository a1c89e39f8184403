package jrmt.observe;

/**
 * Interpolation of a band-limited function from evenly spaced samples, by a sinc under an exponential window. With
 * {@link #OVERSAMPLING} times the samples that the band needs, the error is about 1e-4 of the function's size nearby.
 */
final class SincWeights {
    static final int TAPS = 16;
    static final double OVERSAMPLING = 1.5;

    /** The window's exponent, for which the main lobe of its transform just fits between the band and its image. */
    private static final double SHARPNESS = Math.PI * TAPS / 2 * (1 - 1 / OVERSAMPLING);

    private SincWeights() {}

    /** The first sample that a place draws on. Places are counted in samples. */
    static int first(double place) {
        return (int) Math.floor(place) - TAPS / 2 + 1;
    }

    /** The weights of the samples from the {@link #first} on. */
    static double[] at(double place) {
        double[] weights = new double[TAPS];
        double sine = Math.sin(Math.PI * (place - Math.floor(place))) / Math.PI;
        for (int tap = 0; tap < TAPS; tap++) {
            double distance = place - first(place) - tap;
            double sinc = distance == 0 ? 1 : ((TAPS / 2 - 1 - tap) % 2 == 0 ? sine : -sine) / distance;
            double x = 2 * distance / TAPS;
            weights[tap] = sinc * Math.exp(SHARPNESS * (Math.sqrt(Math.max(0, 1 - x * x)) - 1));
        }
        return weights;
    }
}
