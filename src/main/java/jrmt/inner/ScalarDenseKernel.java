package jrmt.inner;

/** Dense products in plain Java: the reference for the other kernels. */
public final class ScalarDenseKernel implements DenseKernel {
    @Override
    public Product prepare(double[][] matrix) {
        return (scale, x, xOffset, y, yOffset) -> {
            for (int i = 0; i < matrix.length; i++) {
                double[] row = matrix[i];
                int xImaginary = xOffset + DenseKernel.padded(row.length);
                double re = 0;
                double im = 0;
                for (int j = 0; j < row.length; j++) {
                    re += row[j] * x[xOffset + j];
                    im += row[j] * x[xImaginary + j];
                }
                y[yOffset + i] += scale * re;
                y[yOffset + DenseKernel.padded(matrix.length) + i] += scale * im;
            }
        };
    }
}
