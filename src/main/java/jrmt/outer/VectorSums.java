package jrmt.outer;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jrmt.math.Simd.LANES;
import static jrmt.math.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jrmt.math.Stencil;

/**
 * The SIMD loops that sum over a row. The lanes are added in their order at the end: the Vector API's own reduction may
 * round differently once it is compiled.
 */
final class VectorSums {
    private final double[] lanes = new double[LANES];

    private double total() {
        double total = 0;
        for (double lane : lanes) {
            total += lane;
        }
        return total;
    }

    double simdProducts(double[] weights, double[] left, double[] right, int from, int to) {
        DoubleVector sum = broadcast(SPECIES, 0.0);
        for (int j = from; j < to; j += LANES) {
            sum = sum.add(fromArray(SPECIES, weights, j)
                    .mul(fromArray(SPECIES, left, j))
                    .mul(fromArray(SPECIES, right, j)));
        }
        sum.intoArray(lanes, 0);
        return total();
    }

    double simdSlope(double[] left, double[] right, int from, int to) {
        double total = 0;
        for (int k = 1; k <= Stencil.REACH; k += 2) {
            DoubleVector near = broadcast(SPECIES, Stencil.first(k));
            DoubleVector far = broadcast(SPECIES, Stencil.first(k + 1));
            DoubleVector sum = broadcast(SPECIES, 0.0);
            int step = k * LANES;
            for (int j = from; j < to; j += LANES) {
                sum = sum.add(fromArray(SPECIES, right, j + step)
                        .sub(fromArray(SPECIES, right, j - step))
                        .fma(
                                near,
                                fromArray(SPECIES, right, j + step + LANES)
                                        .sub(fromArray(SPECIES, right, j - step - LANES))
                                        .mul(far))
                        .mul(fromArray(SPECIES, left, j)));
            }
            sum.intoArray(lanes, 0);
            total += total();
        }
        return total;
    }

    double simdAbsorb(double[] row, double[] mask, int from, int to) {
        DoubleVector lost = broadcast(SPECIES, 0.0);
        for (int j = from; j < to; j += LANES) {
            DoubleVector value = fromArray(SPECIES, row, j);
            DoubleVector kept = value.mul(fromArray(SPECIES, mask, j));
            lost = lost.add(value.sub(kept).mul(value.add(kept)));
            kept.intoArray(row, j);
        }
        lost.intoArray(lanes, 0);
        return total();
    }
}
