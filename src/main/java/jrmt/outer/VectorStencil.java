package jrmt.outer;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jrmt.math.Simd.LANES;
import static jrmt.math.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jrmt.math.Stencil;

/**
 * The stencils of {@link VectorKernel}. In one loop they would need more registers than there are. Each makes two neighbouring positions at a time,
 * which share all their loads but two. Both go through the same operations, so no value depends on how they are paired.
 */
final class VectorStencil {
    /**
     * The JIT compiler does all the loads of a turn first, and with 16 registers must then fetch each weight from the stack.
     * No load can be moved before a store, so a partial sum is stored now and then.
     */
    private static final boolean FEW_REGISTERS = LANES < 8;

    private final double[] kinetic = new double[Stencil.REACH + 1];
    private final double[] derivative = new double[Stencil.REACH + 1];
    private final Terms terms;
    private double scale;
    private double shift;
    private double centrifugal;

    VectorStencil(Terms terms) {
        this.terms = terms;
        double spacing = terms.spec.hamiltonian().grid().spacing();
        for (int k = 0; k <= Stencil.REACH; k++) {
            kinetic[k] = Stencil.kinetic(k, spacing);
            derivative[k] = Stencil.first(k) / spacing;
        }
    }

    /** Makes H stand for scale · (-½ d²/dr² + monopole + centrifugal/r² + shift). */
    void prepare(double newScale, double newShift, double newCentrifugal) {
        scale = newScale;
        shift = newShift;
        centrifugal = newCentrifugal;
    }

    /** Sets out = w + H f. */
    void simdCentral(double[] f, double[] w, double[] out, int from, int to) {
        double[] monopole = terms.monopole;
        double[] inverseSquare = terms.inverseSquare;
        DoubleVector factor = broadcast(SPECIES, scale);
        DoubleVector constant = broadcast(SPECIES, scale * (kinetic[0] + shift));
        DoubleVector barrier = broadcast(SPECIES, scale * centrifugal);
        DoubleVector t1 = broadcast(SPECIES, scale * kinetic[1]);
        DoubleVector t2 = broadcast(SPECIES, scale * kinetic[2]);
        DoubleVector t3 = broadcast(SPECIES, scale * kinetic[3]);
        DoubleVector t4 = broadcast(SPECIES, scale * kinetic[4]);
        DoubleVector t5 = broadcast(SPECIES, scale * kinetic[5]);
        DoubleVector t6 = broadcast(SPECIES, scale * kinetic[6]);
        for (int place = from; place < to; place += 2 * LANES) {
            int j = place & LaneLayout.PLACE_MASK;
            DoubleVector here = fromArray(SPECIES, f, j);
            DoubleVector on1 = fromArray(SPECIES, f, j + LANES);
            DoubleVector low = fromArray(SPECIES, inverseSquare, j)
                    .fma(barrier, fromArray(SPECIES, monopole, j).fma(factor, constant))
                    .fma(here, fromArray(SPECIES, w, j));
            DoubleVector high = fromArray(SPECIES, inverseSquare, j + LANES)
                    .fma(barrier, fromArray(SPECIES, monopole, j + LANES).fma(factor, constant))
                    .fma(on1, fromArray(SPECIES, w, j + LANES));
            DoubleVector back1 = fromArray(SPECIES, f, j - LANES);
            DoubleVector on2 = fromArray(SPECIES, f, j + 2 * LANES);
            low = on1.add(back1).fma(t1, low);
            high = on2.add(here).fma(t1, high);
            DoubleVector back2 = fromArray(SPECIES, f, j - 2 * LANES);
            DoubleVector on3 = fromArray(SPECIES, f, j + 3 * LANES);
            low = on2.add(back2).fma(t2, low);
            high = on3.add(back1).fma(t2, high);
            if (FEW_REGISTERS) {
                low.intoArray(out, j);
            }
            DoubleVector back3 = fromArray(SPECIES, f, j - 3 * LANES);
            DoubleVector on4 = fromArray(SPECIES, f, j + 4 * LANES);
            low = on3.add(back3).fma(t3, low);
            high = on4.add(back2).fma(t3, high);
            DoubleVector back4 = fromArray(SPECIES, f, j - 4 * LANES);
            DoubleVector on5 = fromArray(SPECIES, f, j + 5 * LANES);
            low = on4.add(back4).fma(t4, low);
            high = on5.add(back3).fma(t4, high);
            if (FEW_REGISTERS) {
                low.intoArray(out, j);
            }
            DoubleVector back5 = fromArray(SPECIES, f, j - 5 * LANES);
            DoubleVector on6 = fromArray(SPECIES, f, j + 6 * LANES);
            low = on5.add(back5).fma(t5, low);
            high = on6.add(back4).fma(t5, high);
            DoubleVector back6 = fromArray(SPECIES, f, j - 6 * LANES);
            DoubleVector on7 = fromArray(SPECIES, f, j + 7 * LANES);
            low = on6.add(back6).fma(t6, low);
            high = on7.add(back5).fma(t6, high);
            low.intoArray(out, j);
            high.intoArray(out, j + LANES);
        }
    }

    /** Sets out = w + df/dr. */
    void simdDerivative(double[] f, double[] w, double[] out, int from, int to) {
        DoubleVector s1 = broadcast(SPECIES, derivative[1]);
        DoubleVector s2 = broadcast(SPECIES, derivative[2]);
        DoubleVector s3 = broadcast(SPECIES, derivative[3]);
        DoubleVector s4 = broadcast(SPECIES, derivative[4]);
        DoubleVector s5 = broadcast(SPECIES, derivative[5]);
        DoubleVector s6 = broadcast(SPECIES, derivative[6]);
        for (int place = from; place < to; place += 2 * LANES) {
            int j = place & LaneLayout.PLACE_MASK;
            DoubleVector low = fromArray(SPECIES, w, j);
            DoubleVector high = fromArray(SPECIES, w, j + LANES);
            DoubleVector back1 = fromArray(SPECIES, f, j - LANES);
            DoubleVector here = fromArray(SPECIES, f, j);
            DoubleVector on1 = fromArray(SPECIES, f, j + LANES);
            DoubleVector on2 = fromArray(SPECIES, f, j + 2 * LANES);
            low = on1.sub(back1).fma(s1, low);
            high = on2.sub(here).fma(s1, high);
            DoubleVector back2 = fromArray(SPECIES, f, j - 2 * LANES);
            DoubleVector on3 = fromArray(SPECIES, f, j + 3 * LANES);
            low = on2.sub(back2).fma(s2, low);
            high = on3.sub(back1).fma(s2, high);
            if (FEW_REGISTERS) {
                low.intoArray(out, j);
            }
            DoubleVector back3 = fromArray(SPECIES, f, j - 3 * LANES);
            DoubleVector on4 = fromArray(SPECIES, f, j + 4 * LANES);
            low = on3.sub(back3).fma(s3, low);
            high = on4.sub(back2).fma(s3, high);
            DoubleVector back4 = fromArray(SPECIES, f, j - 4 * LANES);
            DoubleVector on5 = fromArray(SPECIES, f, j + 5 * LANES);
            low = on4.sub(back4).fma(s4, low);
            high = on5.sub(back3).fma(s4, high);
            if (FEW_REGISTERS) {
                low.intoArray(out, j);
            }
            DoubleVector back5 = fromArray(SPECIES, f, j - 5 * LANES);
            DoubleVector on6 = fromArray(SPECIES, f, j + 6 * LANES);
            low = on5.sub(back5).fma(s5, low);
            high = on6.sub(back4).fma(s5, high);
            DoubleVector back6 = fromArray(SPECIES, f, j - 6 * LANES);
            DoubleVector on7 = fromArray(SPECIES, f, j + 7 * LANES);
            low = on6.sub(back6).fma(s6, low);
            high = on7.sub(back5).fma(s6, high);
            low.intoArray(out, j);
            high.intoArray(out, j + LANES);
        }
    }
}
