package jrmt.inner;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jrmt.math.Simd.LANES;
import static jrmt.math.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jrmt.math.Matrices;

/**
 * Dense products by the Vector API. A matrix is stored in panels two vectors high, column after column, so that it is
 * read once and in order while eight sums stay in registers.
 */
public final class VectorDenseKernel implements DenseKernel {
    private static final int HEIGHT = 2 * LANES;

    @Override
    public Product prepare(double[][] matrix) {
        return new Panels(matrix);
    }

    private static final class Panels implements Product {
        private final int rows;
        private final int columns;
        private final double[] packed;

        Panels(double[][] matrix) {
            rows = DenseKernel.padded(matrix.length);
            columns = (Matrices.columns(matrix) + 1) / 2 * 2;
            packed = new double[rows * columns];
            for (int i = 0; i < matrix.length; i++) {
                for (int j = 0; j < matrix[i].length; j++) {
                    packed[(i / HEIGHT * columns + j) * HEIGHT + i % HEIGHT] = matrix[i][j];
                }
            }
        }

        @Override
        public void add(double scale, double[] x, int xOffset, double[] y, int yOffset) {
            for (int row = 0; row < rows; row += HEIGHT) {
                simdAddPanel(row * columns, scale, x, xOffset, y, yOffset + row);
            }
        }

        private void simdAddPanel(int start, double scale, double[] x, int xRe, double[] y, int yRe) {
            double[] m = packed;
            int xIm = xRe + DenseKernel.padded(columns);
            DoubleVector zero = broadcast(SPECIES, 0.0);
            DoubleVector topRe = zero;
            DoubleVector topIm = zero;
            DoubleVector lowRe = zero;
            DoubleVector lowIm = zero;
            DoubleVector topRe2 = zero;
            DoubleVector topIm2 = zero;
            DoubleVector lowRe2 = zero;
            DoubleVector lowIm2 = zero;
            for (int j = 0; j < columns; j += 2) {
                int at = start + j * HEIGHT;
                DoubleVector top = fromArray(SPECIES, m, at);
                DoubleVector low = fromArray(SPECIES, m, at + LANES);
                DoubleVector re = broadcast(SPECIES, x[xRe + j]);
                DoubleVector im = broadcast(SPECIES, x[xIm + j]);
                topRe = top.fma(re, topRe);
                topIm = top.fma(im, topIm);
                lowRe = low.fma(re, lowRe);
                lowIm = low.fma(im, lowIm);
                top = fromArray(SPECIES, m, at + HEIGHT);
                low = fromArray(SPECIES, m, at + HEIGHT + LANES);
                re = broadcast(SPECIES, x[xRe + j + 1]);
                im = broadcast(SPECIES, x[xIm + j + 1]);
                topRe2 = top.fma(re, topRe2);
                topIm2 = top.fma(im, topIm2);
                lowRe2 = low.fma(re, lowRe2);
                lowIm2 = low.fma(im, lowIm2);
            }
            DoubleVector factor = broadcast(SPECIES, scale);
            int yIm = yRe + rows;
            topRe.add(topRe2).fma(factor, fromArray(SPECIES, y, yRe)).intoArray(y, yRe);
            topIm.add(topIm2).fma(factor, fromArray(SPECIES, y, yIm)).intoArray(y, yIm);
            lowRe.add(lowRe2).fma(factor, fromArray(SPECIES, y, yRe + LANES)).intoArray(y, yRe + LANES);
            lowIm.add(lowIm2).fma(factor, fromArray(SPECIES, y, yIm + LANES)).intoArray(y, yIm + LANES);
        }
    }
}
