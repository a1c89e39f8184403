package jrmt.math;

/**
 * Central differences of order 12 on a uniform grid:
 *
 * <pre>
 * h² f''(j) = Σ second(k) (f(j+k) + f(j-k) - 2 f(j))        h f'(j) = Σ first(k) (f(j+k) - f(j-k))
 * </pre>
 *
 * with k from 1 to {@link #REACH}.
 */
public final class Stencil {
    /** Points on each side of the centre, and so the depth of a halo. */
    public static final int REACH = 6;

    private static final double[] FIRST = new double[REACH + 1];

    static {
        double ratio = -1;
        for (int k = 1; k <= REACH; k++) {
            ratio *= -(REACH - k + 1.0) / (REACH + k);
            FIRST[k] = ratio / k;
        }
    }

    private Stencil() {}

    public static double first(int k) {
        return FIRST[k];
    }

    public static double second(int k) {
        return 2 * FIRST[k] / k;
    }

    /** The element of -½ d²/dr² between two points k apart, for k from 0 to {@link #REACH}. */
    public static double kinetic(int k, double spacing) {
        if (k > 0) {
            return -0.5 * second(k) / (spacing * spacing);
        }
        double centre = 0;
        for (int other = 1; other <= REACH; other++) {
            centre -= 2 * kinetic(other, spacing);
        }
        return centre;
    }
}
