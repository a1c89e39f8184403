package jrmt.math;

/** A square matrix whose elements vanish beyond some distance from the diagonal. */
public final class BandMatrix {
    private final int reach;
    private final double[] elements;

    public BandMatrix(int size, int reach) {
        this.reach = reach;
        elements = new double[size * (2 * reach + 1)];
    }

    private int place(int row, int column) {
        return row * 2 * reach + reach + column;
    }

    /** Adds weight · u vᵀ, where u and v are zero but for the given runs of elements. */
    public void addOuter(double weight, int firstRow, double[] u, int firstColumn, double[] v) {
        for (int i = Math.max(0, -firstRow); i < u.length; i++) {
            double factor = weight * u[i];
            int at = place(firstRow + i, firstColumn);
            for (int j = Math.max(0, -firstColumn); j < v.length; j++) {
                elements[at + j] += factor * v[j];
            }
        }
    }

    /** Adds a multiple of a matrix of the same shape, over the first rows only. */
    public void addScaled(double factor, BandMatrix other, int rows) {
        if (factor != 0) {
            Matrices.addScaled(elements, factor, other.elements, 0, rows * (2 * reach + 1));
        }
    }

    /** Adds this matrix times b to the sum. Both may have fewer rows than the matrix. */
    public void addTimes(double[][] sum, double[][] b) {
        for (int i = 0; i < sum.length; i++) {
            addRowTimes(sum[i], i, b);
        }
    }

    private void addRowTimes(double[] sum, int row, double[][] b) {
        for (int j = Math.max(0, row - reach); j <= Math.min(b.length - 1, row + reach); j++) {
            Matrices.addScaled(sum, elements[place(row, j)], b[j]);
        }
    }

    /** One element, which is zero outside the band. */
    public double get(int row, int column) {
        return Math.abs(row - column) <= reach ? elements[place(row, column)] : 0;
    }
}
