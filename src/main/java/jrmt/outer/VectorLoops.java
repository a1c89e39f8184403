package jrmt.outer;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import jrmt.math.Stencil;

/**
 * The SIMD loops of {@link VectorKernel}, and the two scratch rows that pass between them. No vector leaves a
 * method, since the JVM would put it on the heap. The launcher has methods named simd... compiled early.
 */
final class VectorLoops {
    /** How many rows one gathering pass reads. */
    static final int SOURCES = 4;

    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > RadialGrid.GRANULE
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    private final Terms terms;
    private final double[] kinetic = new double[Stencil.REACH + 1];
    private final double[] derivative = new double[Stencil.REACH + 1];
    private final double[][] sources = new double[SOURCES][];
    private final double[] differentiatedWeights = new double[SOURCES];
    private final double[] localWeights = new double[SOURCES];
    private final double[] zeros;

    /** What the stencil will differentiate. */
    private final double[] differentiated;

    /** What the stencil will add as it is. */
    private final double[] local;

    private double scale;
    private double centre;
    private double barrier;

    VectorLoops(Terms terms) {
        this.terms = terms;
        double spacing = terms.spec.hamiltonian().grid().spacing();
        for (int k = 0; k <= Stencil.REACH; k++) {
            kinetic[k] = Stencil.kinetic(k, spacing);
            derivative[k] = Stencil.first(k) / spacing;
        }
        zeros = new double[terms.radius.length];
        differentiated = new double[terms.radius.length];
        local = new double[terms.radius.length];
    }

    void source(int slot, double[] row, double differentiatedWeight, double localWeight) {
        sources[slot] = row;
        differentiatedWeights[slot] = differentiatedWeight;
        localWeights[slot] = localWeight;
    }

    void diagonal(double factor, double shift, double centrifugal) {
        scale = factor;
        centre = kinetic[0] + shift;
        barrier = centrifugal;
    }

    /** Adds the weighted sources to the scratch rows, the local ones times a radial factor. */
    void simdGather(double[] radial, boolean fresh, int from, int to) {
        double[] a = sources[0];
        double[] b = sources[1];
        double[] c = sources[2];
        double[] d = sources[3];
        double[] u = differentiated;
        double[] w = local;
        double[] oldU = fresh ? zeros : u;
        double[] oldW = fresh ? zeros : w;
        DoubleVector ua = DoubleVector.broadcast(SPECIES, differentiatedWeights[0]);
        DoubleVector ub = DoubleVector.broadcast(SPECIES, differentiatedWeights[1]);
        DoubleVector uc = DoubleVector.broadcast(SPECIES, differentiatedWeights[2]);
        DoubleVector ud = DoubleVector.broadcast(SPECIES, differentiatedWeights[3]);
        DoubleVector wa = DoubleVector.broadcast(SPECIES, localWeights[0]);
        DoubleVector wb = DoubleVector.broadcast(SPECIES, localWeights[1]);
        DoubleVector wc = DoubleVector.broadcast(SPECIES, localWeights[2]);
        DoubleVector wd = DoubleVector.broadcast(SPECIES, localWeights[3]);
        for (int j = from; j < to; j += SPECIES.length()) {
            DoubleVector va = load(a, j);
            DoubleVector vb = load(b, j);
            DoubleVector vc = load(c, j);
            DoubleVector vd = load(d, j);
            DoubleVector sum = va.fma(wa, vb.fma(wb, vc.fma(wc, vd.mul(wd)))).fma(load(radial, j), load(oldW, j));
            va.fma(ua, vb.fma(ub, vc.fma(uc, vd.fma(ud, load(oldU, j))))).intoArray(u, j);
            sum.intoArray(w, j);
        }
    }

    /** Sets out = scale · (kinetic + diagonal) f + d/dr differentiated + local. */
    void stencil(double[] f, double[] out, int from, int to) {
        simdSecond(f, from, to);
        simdFirst(out, from, to);
    }

    private void simdSecond(double[] f, int from, int to) {
        double[] w = local;
        double[] monopole = terms.monopole;
        double[] inverseSquare = terms.inverseSquare;
        DoubleVector t0 = DoubleVector.broadcast(SPECIES, centre);
        DoubleVector t1 = DoubleVector.broadcast(SPECIES, kinetic[1]);
        DoubleVector t2 = DoubleVector.broadcast(SPECIES, kinetic[2]);
        DoubleVector t3 = DoubleVector.broadcast(SPECIES, kinetic[3]);
        DoubleVector t4 = DoubleVector.broadcast(SPECIES, kinetic[4]);
        DoubleVector t5 = DoubleVector.broadcast(SPECIES, kinetic[5]);
        DoubleVector t6 = DoubleVector.broadcast(SPECIES, kinetic[6]);
        DoubleVector centrifugal = DoubleVector.broadcast(SPECIES, barrier);
        DoubleVector factor = DoubleVector.broadcast(SPECIES, scale);
        for (int j = from; j < to; j += SPECIES.length()) {
            DoubleVector sum = load(inverseSquare, j)
                    .fma(centrifugal, load(monopole, j).add(t0))
                    .mul(load(f, j));
            sum = load(f, j + 1).add(load(f, j - 1)).fma(t1, sum);
            sum = load(f, j + 2).add(load(f, j - 2)).fma(t2, sum);
            sum = load(f, j + 3).add(load(f, j - 3)).fma(t3, sum);
            sum = load(f, j + 4).add(load(f, j - 4)).fma(t4, sum);
            sum = load(f, j + 5).add(load(f, j - 5)).fma(t5, sum);
            sum = load(f, j + 6).add(load(f, j - 6)).fma(t6, sum);
            sum.fma(factor, load(w, j)).intoArray(w, j);
        }
    }

    private void simdFirst(double[] out, int from, int to) {
        double[] u = differentiated;
        double[] w = local;
        DoubleVector s1 = DoubleVector.broadcast(SPECIES, derivative[1]);
        DoubleVector s2 = DoubleVector.broadcast(SPECIES, derivative[2]);
        DoubleVector s3 = DoubleVector.broadcast(SPECIES, derivative[3]);
        DoubleVector s4 = DoubleVector.broadcast(SPECIES, derivative[4]);
        DoubleVector s5 = DoubleVector.broadcast(SPECIES, derivative[5]);
        DoubleVector s6 = DoubleVector.broadcast(SPECIES, derivative[6]);
        for (int j = from; j < to; j += SPECIES.length()) {
            DoubleVector sum = load(u, j + 1).sub(load(u, j - 1)).fma(s1, load(w, j));
            sum = load(u, j + 2).sub(load(u, j - 2)).fma(s2, sum);
            sum = load(u, j + 3).sub(load(u, j - 3)).fma(s3, sum);
            sum = load(u, j + 4).sub(load(u, j - 4)).fma(s4, sum);
            sum = load(u, j + 5).sub(load(u, j - 5)).fma(s5, sum);
            load(u, j + 6).sub(load(u, j - 6)).fma(s6, sum).intoArray(out, j);
        }
    }

    /** Adds the weighted current and next terms of the complex row that starts at a real one to the sum. */
    void accumulate(SubStep step, int row, int from, int to) {
        double[][] base = terms.base(step);
        sources[0] = terms.current[row];
        sources[1] = terms.current[row + 1];
        sources[2] = terms.next[row];
        sources[3] = terms.next[row + 1];
        localWeights[0] = step.currentWeightRe;
        localWeights[1] = -step.currentWeightIm;
        localWeights[2] = step.nextWeightRe;
        localWeights[3] = -step.nextWeightIm;
        simdCombine(base[row], terms.sum[row], from, to);
        localWeights[0] = step.currentWeightIm;
        localWeights[1] = step.currentWeightRe;
        localWeights[2] = step.nextWeightIm;
        localWeights[3] = step.nextWeightRe;
        simdCombine(base[row + 1], terms.sum[row + 1], from, to);
    }

    private void simdCombine(double[] base, double[] out, int from, int to) {
        double[] a = sources[0];
        double[] b = sources[1];
        double[] c = sources[2];
        double[] d = sources[3];
        DoubleVector wa = DoubleVector.broadcast(SPECIES, localWeights[0]);
        DoubleVector wb = DoubleVector.broadcast(SPECIES, localWeights[1]);
        DoubleVector wc = DoubleVector.broadcast(SPECIES, localWeights[2]);
        DoubleVector wd = DoubleVector.broadcast(SPECIES, localWeights[3]);
        for (int j = from; j < to; j += SPECIES.length()) {
            DoubleVector sum = load(c, j).fma(wc, load(d, j).fma(wd, load(base, j)));
            load(a, j).fma(wa, load(b, j).fma(wb, sum)).intoArray(out, j);
        }
    }

    private static DoubleVector load(double[] row, int at) {
        return DoubleVector.fromArray(SPECIES, row, at);
    }
}
