package jrmt.math;

/** The factor U of a symmetric positive definite matrix UᵀU, on the loop that {@link Matrices} shares. */
public final class Cholesky {
    private final double[][] upper;

    /**
     * Factors the matrix, of which only the upper triangle is read.
     *
     * @throws ArithmeticException if it is not positive definite
     */
    public Cholesky(double[][] matrix) {
        upper = Matrices.copy(matrix);
        for (int i = 0; i < upper.length; i++) {
            factorRow(i);
        }
    }

    private void factorRow(int i) {
        double[] row = upper[i];
        for (int k = 0; k < i; k++) {
            if (upper[k][i] != 0) {
                Matrices.addScaled(row, -upper[k][i], upper[k], i, row.length);
            }
        }
        if (!(row[i] > 0)) {
            throw new ArithmeticException("a matrix is not positive definite");
        }
        Matrices.scale(row, 1 / Math.sqrt(row[i]));
    }

    /** Replaces b by U⁻ᵀ b, and returns it. */
    public double[][] forward(double[][] b) {
        for (int i = 0; i < b.length; i++) {
            for (int k = 0; k < i; k++) {
                Matrices.addScaled(b[i], -upper[k][i], b[k]);
            }
            Matrices.scale(b[i], 1 / upper[i][i]);
        }
        return b;
    }

    /** Replaces b by U⁻¹ b, and returns it. */
    public double[][] backward(double[][] b) {
        for (int i = b.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < b.length; k++) {
                Matrices.addScaled(b[i], -upper[i][k], b[k]);
            }
            Matrices.scale(b[i], 1 / upper[i][i]);
        }
        return b;
    }
}
