package jrmt.outer;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jrmt.math.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jrmt.math.Simd;
import jrmt.math.Stencil;

/**
 * The two stencils of {@link VectorKernel}. Loads are what limits them, so each does two vectors at a time, four points
 * apart, which have a third of their loads in common.
 */
final class VectorStencils {
    private static final int APART = RadialGrid.GRANULE / 2;

    private final double[] kinetic = new double[Stencil.REACH + 1];
    private final double[] derivative = new double[Stencil.REACH + 1];

    private final Terms terms;
    private final double[] diagonal;

    VectorStencils(Terms terms) {
        this.terms = terms;
        diagonal = new double[terms.radius.length];
        double spacing = terms.spec.hamiltonian().grid().spacing();
        for (int k = 0; k <= Stencil.REACH; k++) {
            kinetic[k] = Stencil.kinetic(k, spacing);
            derivative[k] = Stencil.first(k) / spacing;
        }
    }

    /** Sets the diagonal of the central Hamiltonian, kinetic + monopole + centrifugal/r² + energy, for one channel. */
    void simdDiagonal(double energy, double centrifugal, int from, int to) {
        double[] monopole = terms.monopole;
        double[] inverseSquare = terms.inverseSquare;
        double[] out = diagonal;
        DoubleVector constant = broadcast(SPECIES, kinetic[0] + energy);
        DoubleVector barrier = broadcast(SPECIES, centrifugal);
        for (int j = from; j < to; j += Simd.LANES) {
            fromArray(SPECIES, inverseSquare, j)
                    .fma(barrier, fromArray(SPECIES, monopole, j).add(constant))
                    .intoArray(out, j);
        }
    }

    /** Sets out = w + scale times the central Hamiltonian times f. */
    void addCentral(double scale, double[] f, double[] w, double[] out, int from, int to) {
        for (int lane = 0; lane < APART; lane += Simd.LANES) {
            simdCentral(scale, f, w, out, from + lane, to);
        }
    }

    /** Sets out = w + du/dr. */
    void addDerivative(double[] u, double[] w, double[] out, int from, int to) {
        for (int lane = 0; lane < APART; lane += Simd.LANES) {
            simdDerivative(u, w, out, from + lane, to);
        }
    }

    private void simdCentral(double scale, double[] f, double[] w, double[] out, int from, int to) {
        double[] d = diagonal;
        DoubleVector factor = broadcast(SPECIES, scale);
        DoubleVector t1 = broadcast(SPECIES, kinetic[1]);
        DoubleVector t2 = broadcast(SPECIES, kinetic[2]);
        DoubleVector t3 = broadcast(SPECIES, kinetic[3]);
        DoubleVector t4 = broadcast(SPECIES, kinetic[4]);
        DoubleVector t5 = broadcast(SPECIES, kinetic[5]);
        DoubleVector t6 = broadcast(SPECIES, kinetic[6]);
        for (int j = from; j < to; j += 2 * APART) {
            DoubleVector here = fromArray(SPECIES, f, j);
            DoubleVector on4 = fromArray(SPECIES, f, j + 4);
            DoubleVector low = fromArray(SPECIES, d, j).mul(here);
            DoubleVector high = fromArray(SPECIES, d, j + APART).mul(on4);
            low = on4.add(fromArray(SPECIES, f, j - 4)).fma(t4, low);
            high = fromArray(SPECIES, f, j + 8).add(here).fma(t4, high);
            DoubleVector back2 = fromArray(SPECIES, f, j - 2);
            DoubleVector on2 = fromArray(SPECIES, f, j + 2);
            DoubleVector on6 = fromArray(SPECIES, f, j + 6);
            low = on2.add(back2).fma(t2, low);
            high = on6.add(on2).fma(t2, high);
            low = on6.add(fromArray(SPECIES, f, j - 6)).fma(t6, low);
            high = fromArray(SPECIES, f, j + 10).add(back2).fma(t6, high);
            DoubleVector back1 = fromArray(SPECIES, f, j - 1);
            DoubleVector on1 = fromArray(SPECIES, f, j + 1);
            DoubleVector on3 = fromArray(SPECIES, f, j + 3);
            DoubleVector on5 = fromArray(SPECIES, f, j + 5);
            low = on1.add(back1).fma(t1, low);
            high = on5.add(on3).fma(t1, high);
            low = on3.add(fromArray(SPECIES, f, j - 3)).fma(t3, low);
            high = fromArray(SPECIES, f, j + 7).add(on1).fma(t3, high);
            low = on5.add(fromArray(SPECIES, f, j - 5)).fma(t5, low).fma(factor, fromArray(SPECIES, w, j));
            fromArray(SPECIES, f, j + 9)
                    .add(back1)
                    .fma(t5, high)
                    .fma(factor, fromArray(SPECIES, w, j + APART))
                    .intoArray(out, j + APART);
            low.intoArray(out, j);
        }
    }

    private void simdDerivative(double[] u, double[] w, double[] out, int from, int to) {
        DoubleVector s1 = broadcast(SPECIES, derivative[1]);
        DoubleVector s2 = broadcast(SPECIES, derivative[2]);
        DoubleVector s3 = broadcast(SPECIES, derivative[3]);
        DoubleVector s4 = broadcast(SPECIES, derivative[4]);
        DoubleVector s5 = broadcast(SPECIES, derivative[5]);
        DoubleVector s6 = broadcast(SPECIES, derivative[6]);
        for (int j = from; j < to; j += 2 * APART) {
            DoubleVector back2 = fromArray(SPECIES, u, j - 2);
            DoubleVector on2 = fromArray(SPECIES, u, j + 2);
            DoubleVector on6 = fromArray(SPECIES, u, j + 6);
            DoubleVector low = on2.sub(back2).fma(s2, fromArray(SPECIES, w, j));
            DoubleVector high = on6.sub(on2).fma(s2, fromArray(SPECIES, w, j + APART));
            low = on6.sub(fromArray(SPECIES, u, j - 6)).fma(s6, low);
            high = fromArray(SPECIES, u, j + 10).sub(back2).fma(s6, high);
            low = fromArray(SPECIES, u, j + 4).sub(fromArray(SPECIES, u, j - 4)).fma(s4, low);
            high = fromArray(SPECIES, u, j + 8).sub(fromArray(SPECIES, u, j)).fma(s4, high);
            DoubleVector back1 = fromArray(SPECIES, u, j - 1);
            DoubleVector on1 = fromArray(SPECIES, u, j + 1);
            DoubleVector on3 = fromArray(SPECIES, u, j + 3);
            DoubleVector on5 = fromArray(SPECIES, u, j + 5);
            low = on1.sub(back1).fma(s1, low);
            high = on5.sub(on3).fma(s1, high);
            low = on3.sub(fromArray(SPECIES, u, j - 3)).fma(s3, low);
            high = fromArray(SPECIES, u, j + 7).sub(on1).fma(s3, high);
            low = on5.sub(fromArray(SPECIES, u, j - 5)).fma(s5, low);
            fromArray(SPECIES, u, j + 9).sub(back1).fma(s5, high).intoArray(out, j + APART);
            low.intoArray(out, j);
        }
    }
}
