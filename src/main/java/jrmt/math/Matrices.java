package jrmt.math;

/**
 * Products of small real matrices, held as arrays of rows.
 *
 * <p>All the arithmetic runs through {@link #addScaled}, and zeros are skipped. So banded and block matrices cost only
 * what they hold, and a JVM that has just started has one short loop to compile.
 */
public final class Matrices {
    /** This many rows of a thousand elements fit into a core's second-level cache. */
    private static final int ROWS_IN_CACHE = 32;

    private Matrices() {}

    /** Adds factor times x to y, over the indices from (inclusive) to (exclusive). */
    public static void addScaled(double[] y, double factor, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
        }
    }

    public static void addScaled(double[] y, double factor, double[] x) {
        if (factor != 0) {
            addScaled(y, factor, x, 0, x.length);
        }
    }

    public static void scale(double[] x, double factor) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    public static int columns(double[][] a) {
        return a.length == 0 ? 0 : a[0].length;
    }

    public static double[][] times(double[][] a, double[][] b) {
        double[][] product = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            product[i] = combine(a[i], b);
        }
        return product;
    }

    /** The same as {@link #times(double[][], double[][])} but for rounding, and faster for matrices that outgrow the cache. */
    public static double[][] product(double[][] a, double[][] b) {
        double[][] product = new double[a.length][columns(b)];
        for (int first = 0; first < b.length; first += ROWS_IN_CACHE) {
            for (int i = 0; i < a.length; i++) {
                addRows(product[i], a[i], b, first, Math.min(b.length, first + ROWS_IN_CACHE));
            }
        }
        return product;
    }

    private static void addRows(double[] sum, double[] weights, double[][] rows, int from, int to) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            if (weights[k] != 0 || weights[k + 1] != 0 || weights[k + 2] != 0 || weights[k + 3] != 0) {
                simdAddFour(sum, weights, rows, k);
            }
        }
        for (; k < to; k++) {
            addScaled(sum, weights[k], rows[k]);
        }
    }

    private static void simdAddFour(double[] sum, double[] weights, double[][] rows, int k) {
        double[] x0 = rows[k];
        double[] x1 = rows[k + 1];
        double[] x2 = rows[k + 2];
        double[] x3 = rows[k + 3];
        double w0 = weights[k];
        double w1 = weights[k + 1];
        double w2 = weights[k + 2];
        double w3 = weights[k + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += w0 * x0[i] + w1 * x1[i] + w2 * x2[i] + w3 * x3[i];
        }
    }

    public static double[] times(double[][] a, double[] x) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = dot(a[i], x);
        }
        return product;
    }

    /** The sum of the rows with the given weights, which is aᵀ x. */
    public static double[] combine(double[] weights, double[][] rows) {
        double[] sum = new double[columns(rows)];
        for (int k = 0; k < rows.length; k++) {
            addScaled(sum, weights[k], rows[k]);
        }
        return sum;
    }

    /** Adds aᵀ b to the sum. */
    public static void addTransposedTimes(double[][] sum, double[][] a, double[][] b) {
        for (int i = 0; i < sum.length; i++) {
            addColumnTimes(sum[i], a, i, b);
        }
    }

    private static void addColumnTimes(double[] sum, double[][] a, int column, double[][] b) {
        for (int k = 0; k < a.length; k++) {
            addScaled(sum, a[k][column], b[k]);
        }
    }

    public static double[][] transpose(double[][] a) {
        double[][] turned = new double[columns(a)][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < turned.length; j++) {
                turned[j][i] = a[i][j];
            }
        }
        return turned;
    }

    public static double[][] copy(double[][] a) {
        double[][] copy = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            copy[i] = a[i].clone();
        }
        return copy;
    }

    /**
     * Makes a vector orthogonal to orthonormal ones, and of length 1.
     *
     * @return false if less than the given fraction of its length lay outside their span, so that it should be dropped
     */
    public static boolean orthonormalise(double[] vector, Iterable<double[]> others, double leastFraction) {
        double before = Math.sqrt(dot(vector, vector));
        for (int pass = 0; pass < 2; pass++) {
            for (double[] other : others) {
                addScaled(vector, -dot(other, vector), other);
            }
        }
        double after = Math.sqrt(dot(vector, vector));
        if (after <= leastFraction * before) {
            return false;
        }
        scale(vector, 1 / after);
        return true;
    }
}
