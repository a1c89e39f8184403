package jrmt.outer;

import static jrmt.math.Simd.LANES;
import static jrmt.math.Simd.all;
import static jrmt.math.Simd.load;

import jdk.incubator.vector.DoubleVector;
import jrmt.math.Stencil;

/**
 * The SIMD loops of {@link VectorKernel}, and the two scratch rows that pass between them. No vector leaves a
 * method, since the JVM would put it on the heap. The launcher has methods named simd... compiled early.
 */
final class VectorLoops {
    /** How many rows one gathering pass reads. */
    static final int SOURCES = 4;

    private final Terms terms;
    private final VectorStencils stencils;
    private final double kineticCentre;
    private final double[][] sources = new double[SOURCES][];
    private final double[] differentiatedWeights = new double[SOURCES];
    private final double[] localWeights = new double[SOURCES];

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
        stencils = new VectorStencils(spacing);
        kineticCentre = Stencil.kinetic(0, spacing);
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
        centre = kineticCentre + shift;
        barrier = centrifugal;
    }

    /** Sets the scratch rows to the weighted sources, and adds the diagonal of H0 times f to the local one. */
    void simdBegin(double[] f, double[] radial, int from, int to) {
        double[] a = sources[0];
        double[] b = sources[1];
        double[] c = sources[2];
        double[] d = sources[3];
        double[] u = differentiated;
        double[] w = local;
        double[] monopole = terms.monopole;
        double[] inverseSquare = terms.inverseSquare;
        DoubleVector ua = all(differentiatedWeights[0]);
        DoubleVector ub = all(differentiatedWeights[1]);
        DoubleVector uc = all(differentiatedWeights[2]);
        DoubleVector ud = all(differentiatedWeights[3]);
        DoubleVector wa = all(localWeights[0]);
        DoubleVector wb = all(localWeights[1]);
        DoubleVector wc = all(localWeights[2]);
        DoubleVector wd = all(localWeights[3]);
        DoubleVector factor = all(scale);
        DoubleVector constant = all(scale * centre);
        DoubleVector centrifugal = all(scale * barrier);
        for (int j = from; j < to; j += LANES) {
            DoubleVector diagonal = load(inverseSquare, j)
                    .fma(centrifugal, load(monopole, j).fma(factor, constant))
                    .mul(load(f, j));
            DoubleVector va = load(a, j);
            DoubleVector vb = load(b, j);
            DoubleVector vc = load(c, j);
            DoubleVector vd = load(d, j);
            DoubleVector sum = va.fma(wa, vb.fma(wb, vc.fma(wc, vd.mul(wd)))).fma(load(radial, j), diagonal);
            va.fma(ua, vb.fma(ub, vc.fma(uc, vd.mul(ud)))).intoArray(u, j);
            sum.intoArray(w, j);
        }
    }

    /** Adds the weighted sources to the scratch rows, the local ones times a radial factor. */
    void simdGather(double[] radial, int from, int to) {
        double[] a = sources[0];
        double[] b = sources[1];
        double[] c = sources[2];
        double[] d = sources[3];
        double[] u = differentiated;
        double[] w = local;
        DoubleVector ua = all(differentiatedWeights[0]);
        DoubleVector ub = all(differentiatedWeights[1]);
        DoubleVector uc = all(differentiatedWeights[2]);
        DoubleVector ud = all(differentiatedWeights[3]);
        DoubleVector wa = all(localWeights[0]);
        DoubleVector wb = all(localWeights[1]);
        DoubleVector wc = all(localWeights[2]);
        DoubleVector wd = all(localWeights[3]);
        for (int j = from; j < to; j += LANES) {
            DoubleVector va = load(a, j);
            DoubleVector vb = load(b, j);
            DoubleVector vc = load(c, j);
            DoubleVector vd = load(d, j);
            DoubleVector sum = va.fma(wa, vb.fma(wb, vc.fma(wc, vd.mul(wd)))).fma(load(radial, j), load(w, j));
            va.fma(ua, vb.fma(ub, vc.fma(uc, vd.fma(ud, load(u, j))))).intoArray(u, j);
            sum.intoArray(w, j);
        }
    }

    /** Sets out = scale · kinetic f + d/dr differentiated + local. */
    void stencil(double[] f, double[] out, int from, int to) {
        stencils.addKinetic(scale, f, local, from, to);
        stencils.addDerivative(differentiated, local, out, from, to);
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
        DoubleVector wa = all(localWeights[0]);
        DoubleVector wb = all(localWeights[1]);
        DoubleVector wc = all(localWeights[2]);
        DoubleVector wd = all(localWeights[3]);
        for (int j = from; j < to; j += LANES) {
            DoubleVector sum = load(c, j).fma(wc, load(d, j).fma(wd, load(base, j)));
            load(a, j).fma(wa, load(b, j).fma(wb, sum)).intoArray(out, j);
        }
    }
}
