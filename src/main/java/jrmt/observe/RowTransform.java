package jrmt.observe;

import java.util.Arrays;
import jrmt.math.Matrices;
import jrmt.math.Simd;
import jrmt.outer.Kernel;

/** A real matrix that acts on many columns at once, such as the energies of an {@link EnergyBlock}. */
final class RowTransform {
    /** The rows that are worked on together. An output must have room for a multiple of this many. */
    static final int HEIGHT = 4;

    /** The rows of the operands have a multiple of this many places. */
    static final int WIDTH_STEP = 16;

    private final int rows;
    private final int columns;
    private final double[] packed;
    private final Kernel kernel;

    RowTransform(double[][] matrix, Kernel kernel) {
        this.kernel = kernel;
        rows = padded(matrix.length);
        columns = Matrices.columns(matrix);
        packed = new double[rows * columns];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < columns; j++) {
                packed[(i / HEIGHT * columns + j) * HEIGHT + i % HEIGHT] = matrix[i][j];
            }
        }
    }

    static int padded(int rows) {
        return (rows + HEIGHT - 1) / HEIGHT * HEIGHT;
    }

    /** Sets out to the matrix times in. Both are rows of the given width, one after another from their offsets. */
    void apply(double[] in, int inOffset, double[] out, int outOffset, int width) {
        apply(in, inOffset, width, out, outOffset, width, width);
    }

    /** The same, for rows that begin a stride after one another. */
    void apply(double[] in, int inOffset, int inStride, double[] out, int outOffset, int outStride, int width) {
        for (int row = 0; row < rows; row += HEIGHT) {
            int to = outOffset + row * outStride;
            if (kernel == Kernel.VECTOR) {
                for (int i = 0; i < width; i += 2 * Simd.LANES) {
                    VectorRows.simdTile(
                            packed, row * columns, columns, in, inOffset + i, inStride, out, to + i, outStride);
                }
                continue;
            }
            for (int i = 0; i < HEIGHT; i++) {
                Arrays.fill(out, to + i * outStride, to + i * outStride + width, 0);
                for (int j = 0; j < columns; j++) {
                    add(
                            out,
                            to + i * outStride,
                            packed[row * columns + j * HEIGHT + i],
                            in,
                            inOffset + j * inStride,
                            width);
                }
            }
        }
    }

    private static void add(double[] out, int to, double factor, double[] in, int from, int width) {
        for (int i = 0; i < width; i++) {
            out[to + i] += factor * in[from + i];
        }
    }
}
