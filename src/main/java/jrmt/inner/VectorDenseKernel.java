package jrmt.inner;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jrmt.math.Simd.LANES;
import static jrmt.math.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jrmt.math.Matrices;

/**
 * Dense products by the Vector API. A matrix is stored in panels one vector high, column after column, so that it is
 * read once and in order while eight sums stay in registers.
 */
public final class VectorDenseKernel implements DenseKernel {
    private static final int HEIGHT = LANES;

    /** With objects on 64-byte boundaries, this element of an array is on one too. */
    private static final int ALIGNED = 6;

    @Override
    public Product prepare(double[][] matrix) {
        return new Panels(matrix);
    }

    private static final class Panels implements RowProduct {
        private final int rows;
        private final int columns;
        private final double[] packed;

        Panels(double[][] matrix) {
            rows = DenseKernel.padded(matrix.length);
            columns = (Matrices.columns(matrix) + 3) / 4 * 4;
            packed = new double[ALIGNED + rows * columns];
            for (int i = 0; i < matrix.length; i++) {
                for (int j = 0; j < matrix[i].length; j++) {
                    packed[ALIGNED + (i / HEIGHT * columns + j) * HEIGHT + i % HEIGHT] = matrix[i][j];
                }
            }
        }

        @Override
        public void add(double scale, double[] x, int xOffset, double[] y, int yOffset) {
            addRows(0, rows, scale, x, xOffset, y, yOffset);
        }

        @Override
        public void addRows(int from, int to, double scale, double[] x, int xOffset, double[] y, int yOffset) {
            for (int row = from; row < to; row += HEIGHT) {
                simdAddPanel(ALIGNED + row * columns, scale, x, xOffset, y, yOffset + row);
            }
        }

        private void simdAddPanel(int start, double scale, double[] x, int xRe, double[] y, int yRe) {
            double[] m = packed;
            int xIm = xRe + DenseKernel.padded(columns);
            DoubleVector zero = broadcast(SPECIES, 0.0);
            DoubleVector re0 = zero;
            DoubleVector im0 = zero;
            DoubleVector re1 = zero;
            DoubleVector im1 = zero;
            DoubleVector re2 = zero;
            DoubleVector im2 = zero;
            DoubleVector re3 = zero;
            DoubleVector im3 = zero;
            for (int j = 0; j < columns; j += 4) {
                int at = start + j * HEIGHT;
                DoubleVector column = fromArray(SPECIES, m, at);
                re0 = column.fma(broadcast(SPECIES, x[xRe + j]), re0);
                im0 = column.fma(broadcast(SPECIES, x[xIm + j]), im0);
                column = fromArray(SPECIES, m, at + HEIGHT);
                re1 = column.fma(broadcast(SPECIES, x[xRe + j + 1]), re1);
                im1 = column.fma(broadcast(SPECIES, x[xIm + j + 1]), im1);
                column = fromArray(SPECIES, m, at + 2 * HEIGHT);
                re2 = column.fma(broadcast(SPECIES, x[xRe + j + 2]), re2);
                im2 = column.fma(broadcast(SPECIES, x[xIm + j + 2]), im2);
                column = fromArray(SPECIES, m, at + 3 * HEIGHT);
                re3 = column.fma(broadcast(SPECIES, x[xRe + j + 3]), re3);
                im3 = column.fma(broadcast(SPECIES, x[xIm + j + 3]), im3);
            }
            DoubleVector factor = broadcast(SPECIES, scale);
            re0.add(re1)
                    .add(re2.add(re3))
                    .fma(factor, fromArray(SPECIES, y, yRe))
                    .intoArray(y, yRe);
            im0.add(im1)
                    .add(im2.add(im3))
                    .fma(factor, fromArray(SPECIES, y, yRe + rows))
                    .intoArray(y, yRe + rows);
        }
    }
}
