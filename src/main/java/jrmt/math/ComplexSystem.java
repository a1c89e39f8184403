package jrmt.math;

/** A small complex linear system, factored once by Gaussian elimination with row pivoting. */
public final class ComplexSystem {
    private final double[][] re;
    private final double[][] im;
    private final int[] pivots;

    /** Takes over the real and imaginary parts of the matrix, and overwrites them. */
    public ComplexSystem(double[][] re, double[][] im) {
        this.re = re;
        this.im = im;
        pivots = new int[re.length];
        for (int k = 0; k < re.length; k++) {
            pivot(k);
            eliminate(k);
        }
    }

    private void pivot(int k) {
        int best = k;
        for (int i = k + 1; i < re.length; i++) {
            if (Math.abs(re[i][k]) + Math.abs(im[i][k]) > Math.abs(re[best][k]) + Math.abs(im[best][k])) {
                best = i;
            }
        }
        pivots[k] = best;
        double[] row = re[k];
        re[k] = re[best];
        re[best] = row;
        row = im[k];
        im[k] = im[best];
        im[best] = row;
    }

    /** Leaves the reciprocal of the pivot on the diagonal, and the multipliers below it. */
    private void eliminate(int k) {
        int size = re.length;
        double square = re[k][k] * re[k][k] + im[k][k] * im[k][k];
        re[k][k] /= square;
        im[k][k] /= -square;
        for (int i = k + 1; i < size; i++) {
            double factorRe = re[i][k] * re[k][k] - im[i][k] * im[k][k];
            double factorIm = re[i][k] * im[k][k] + im[i][k] * re[k][k];
            re[i][k] = factorRe;
            im[i][k] = factorIm;
            Matrices.addScaled(re[i], -factorRe, re[k], k + 1, size);
            Matrices.addScaled(re[i], factorIm, im[k], k + 1, size);
            Matrices.addScaled(im[i], -factorRe, im[k], k + 1, size);
            Matrices.addScaled(im[i], -factorIm, re[k], k + 1, size);
        }
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(ComplexVector b) {
        int size = re.length;
        for (int k = 0; k < size; k++) {
            double keptRe = b.re()[k];
            double keptIm = b.im()[k];
            b.set(k, b.re()[pivots[k]], b.im()[pivots[k]]);
            b.set(pivots[k], keptRe, keptIm);
        }
        for (int i = 0; i < size; i++) {
            subtractRow(b, i, 0, i);
        }
        for (int i = size - 1; i >= 0; i--) {
            subtractRow(b, i, i + 1, size);
            b.multiply(i, re[i][i], im[i][i]);
        }
    }

    private void subtractRow(ComplexVector b, int i, int from, int to) {
        for (int k = from; k < to; k++) {
            b.addProduct(i, -re[i][k], -im[i][k], b, k);
        }
    }
}
