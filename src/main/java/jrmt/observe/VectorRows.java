package jrmt.observe;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jrmt.math.Simd.LANES;
import static jrmt.math.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The SIMD loop of {@link RowTransform}, which keeps four rows by two vectors of the result in registers. */
final class VectorRows {
    private VectorRows() {}

    static void simdTile(
            double[] matrix,
            int start,
            int columns,
            double[] in,
            int from,
            int inStride,
            double[] out,
            int to,
            int stride) {
        DoubleVector a0 = broadcast(SPECIES, 0.0);
        DoubleVector a1 = a0;
        DoubleVector b0 = a0;
        DoubleVector b1 = a0;
        DoubleVector c0 = a0;
        DoubleVector c1 = a0;
        DoubleVector d0 = a0;
        DoubleVector d1 = a0;
        int at = from;
        for (int j = start; j < start + RowTransform.HEIGHT * columns; j += RowTransform.HEIGHT) {
            DoubleVector left = fromArray(SPECIES, in, at);
            DoubleVector right = fromArray(SPECIES, in, at + LANES);
            DoubleVector factor = broadcast(SPECIES, matrix[j]);
            a0 = left.fma(factor, a0);
            a1 = right.fma(factor, a1);
            factor = broadcast(SPECIES, matrix[j + 1]);
            b0 = left.fma(factor, b0);
            b1 = right.fma(factor, b1);
            factor = broadcast(SPECIES, matrix[j + 2]);
            c0 = left.fma(factor, c0);
            c1 = right.fma(factor, c1);
            factor = broadcast(SPECIES, matrix[j + 3]);
            d0 = left.fma(factor, d0);
            d1 = right.fma(factor, d1);
            at += inStride;
        }
        a0.intoArray(out, to);
        a1.intoArray(out, to + LANES);
        b0.intoArray(out, to + stride);
        b1.intoArray(out, to + stride + LANES);
        c0.intoArray(out, to + 2 * stride);
        c1.intoArray(out, to + 2 * stride + LANES);
        d0.intoArray(out, to + 3 * stride);
        d1.intoArray(out, to + 3 * stride + LANES);
    }
}
