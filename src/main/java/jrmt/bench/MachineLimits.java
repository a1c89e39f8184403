package jrmt.bench;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import jrmt.math.Simd;

/** What one core can do at best from Java: multiply-adds in registers, and streaming through memory. */
final class MachineLimits {
    private static final VectorSpecies<Double> SPECIES = Simd.SPECIES;
    private static final int CHAINS = 10;
    private static final int ROUNDS = 2000;
    private static final int ROW = 4096;

    private MachineLimits() {}

    private static int lanes() {
        return SPECIES.length();
    }

    /** Floating-point operations per second. */
    static double arithmetic() {
        double[] values = new double[CHAINS * lanes()];
        int calls = 500;
        double seconds = Stopwatch.best(() -> {
            for (int call = 0; call < calls; call++) {
                simdMultiplyAdd(values);
            }
        });
        return 2.0 * CHAINS * lanes() * ROUNDS * calls / seconds;
    }

    /** Enough independent chains to hide the latency of each. */
    private static void simdMultiplyAdd(double[] values) {
        DoubleVector factor = DoubleVector.broadcast(SPECIES, 0.5);
        DoubleVector a = load(values, 0);
        DoubleVector b = load(values, 1);
        DoubleVector c = load(values, 2);
        DoubleVector d = load(values, 3);
        DoubleVector e = load(values, 4);
        DoubleVector f = load(values, 5);
        DoubleVector g = load(values, 6);
        DoubleVector h = load(values, 7);
        DoubleVector i = load(values, 8);
        DoubleVector j = load(values, 9);
        for (int round = 0; round < ROUNDS; round++) {
            a = factor.fma(factor, a);
            b = factor.fma(factor, b);
            c = factor.fma(factor, c);
            d = factor.fma(factor, d);
            e = factor.fma(factor, e);
            f = factor.fma(factor, f);
            g = factor.fma(factor, g);
            h = factor.fma(factor, h);
            i = factor.fma(factor, i);
            j = factor.fma(factor, j);
        }
        a.add(b)
                .add(c)
                .add(d)
                .add(e)
                .add(f)
                .add(g)
                .add(h)
                .add(i)
                .sub(j)
                .mul(0.01)
                .intoArray(values, 0);
    }

    private static DoubleVector load(double[] values, int vector) {
        return DoubleVector.fromArray(SPECIES, values, vector * lanes());
    }

    /** Bytes read or written per second by a = b + c/2, on arrays that together have the given size. */
    static double memory(double bytes) {
        double[][] rows = new double[3 * (int) (bytes / (3 * Double.BYTES * ROW) + 1)][ROW];
        double seconds = Stopwatch.best(() -> {
            for (int row = 0; row < rows.length; row += 3) {
                simdTriad(rows[row], rows[row + 1], rows[row + 2]);
            }
        });
        return (double) rows.length * ROW * Double.BYTES / seconds;
    }

    private static void simdTriad(double[] a, double[] b, double[] c) {
        for (int i = 0; i < ROW; i++) {
            a[i] = b[i] + 0.5 * c[i];
        }
    }
}
