package jrmt.outer;

import static jrmt.math.Simd.all;
import static jrmt.math.Simd.load;

import jdk.incubator.vector.DoubleVector;
import jrmt.math.Simd;
import jrmt.math.Stencil;

/**
 * The two stencils of {@link VectorKernel}. Loads are what limits them, so each does two vectors at a time, four points
 * apart, which have a third of their loads in common. One method for both would pass the JIT compiler's limit on
 * inlining, and run many times slower.
 */
final class VectorStencils {
    private static final int APART = RadialGrid.GRANULE / 2;

    private final double[] kinetic = new double[Stencil.REACH + 1];
    private final double[] derivative = new double[Stencil.REACH + 1];

    VectorStencils(double spacing) {
        for (int k = 1; k <= Stencil.REACH; k++) {
            kinetic[k] = Stencil.kinetic(k, spacing);
            derivative[k] = Stencil.first(k) / spacing;
        }
    }

    /** Adds to w a multiple of the kinetic energy of f, less its central term. */
    void addKinetic(double scale, double[] f, double[] w, int from, int to) {
        for (int lane = 0; lane < APART; lane += Simd.LANES) {
            simdKinetic(scale, f, w, from + lane, to);
        }
    }

    /** Sets out = w + du/dr. */
    void addDerivative(double[] u, double[] w, double[] out, int from, int to) {
        for (int lane = 0; lane < APART; lane += Simd.LANES) {
            simdDerivative(u, w, out, from + lane, to);
        }
    }

    private void simdKinetic(double scale, double[] f, double[] w, int from, int to) {
        DoubleVector t1 = all(scale * kinetic[1]);
        DoubleVector t2 = all(scale * kinetic[2]);
        DoubleVector t3 = all(scale * kinetic[3]);
        DoubleVector t4 = all(scale * kinetic[4]);
        DoubleVector t5 = all(scale * kinetic[5]);
        DoubleVector t6 = all(scale * kinetic[6]);
        for (int j = from; j < to; j += 2 * APART) {
            DoubleVector back2 = load(f, j - 2);
            DoubleVector on2 = load(f, j + 2);
            DoubleVector on6 = load(f, j + 6);
            DoubleVector low = on2.add(back2).fma(t2, load(w, j));
            DoubleVector high = on6.add(on2).fma(t2, load(w, j + APART));
            low = on6.add(load(f, j - 6)).fma(t6, low);
            high = load(f, j + 10).add(back2).fma(t6, high);
            low = load(f, j + 4).add(load(f, j - 4)).fma(t4, low);
            high = load(f, j + 8).add(load(f, j)).fma(t4, high);
            DoubleVector back1 = load(f, j - 1);
            DoubleVector on1 = load(f, j + 1);
            DoubleVector on3 = load(f, j + 3);
            DoubleVector on5 = load(f, j + 5);
            low = on1.add(back1).fma(t1, low);
            high = on5.add(on3).fma(t1, high);
            low = on3.add(load(f, j - 3)).fma(t3, low);
            high = load(f, j + 7).add(on1).fma(t3, high);
            low = on5.add(load(f, j - 5)).fma(t5, low);
            load(f, j + 9).add(back1).fma(t5, high).intoArray(w, j + APART);
            low.intoArray(w, j);
        }
    }

    private void simdDerivative(double[] u, double[] w, double[] out, int from, int to) {
        DoubleVector s1 = all(derivative[1]);
        DoubleVector s2 = all(derivative[2]);
        DoubleVector s3 = all(derivative[3]);
        DoubleVector s4 = all(derivative[4]);
        DoubleVector s5 = all(derivative[5]);
        DoubleVector s6 = all(derivative[6]);
        for (int j = from; j < to; j += 2 * APART) {
            DoubleVector back2 = load(u, j - 2);
            DoubleVector on2 = load(u, j + 2);
            DoubleVector on6 = load(u, j + 6);
            DoubleVector low = on2.sub(back2).fma(s2, load(w, j));
            DoubleVector high = on6.sub(on2).fma(s2, load(w, j + APART));
            low = on6.sub(load(u, j - 6)).fma(s6, low);
            high = load(u, j + 10).sub(back2).fma(s6, high);
            low = load(u, j + 4).sub(load(u, j - 4)).fma(s4, low);
            high = load(u, j + 8).sub(load(u, j)).fma(s4, high);
            DoubleVector back1 = load(u, j - 1);
            DoubleVector on1 = load(u, j + 1);
            DoubleVector on3 = load(u, j + 3);
            DoubleVector on5 = load(u, j + 5);
            low = on1.sub(back1).fma(s1, low);
            high = on5.sub(on3).fma(s1, high);
            low = on3.sub(load(u, j - 3)).fma(s3, low);
            high = load(u, j + 7).sub(on1).fma(s3, high);
            low = on5.sub(load(u, j - 5)).fma(s5, low);
            load(u, j + 9).sub(back1).fma(s5, high).intoArray(out, j + APART);
            low.intoArray(out, j);
        }
    }
}
