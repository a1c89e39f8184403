package jrmt.outer;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jrmt.math.Simd.LANES;
import static jrmt.math.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The loops of {@link VectorKernel} that sum up to four rows. No vector leaves a method, since the JVM would put it on
 * the heap. The launcher gives the JIT compiler orders for the methods named simd...
 */
final class VectorCombinations {
    static final int SOURCES = 4;

    /** Added to every term, so that empty waves never decay into subnormal numbers, which CPUs are slow on. */
    private static final double FLOOR = 1e-140;

    private final double[][] rows = new double[SOURCES][];
    private final double[] weights = new double[SOURCES];
    private final double[] pairFactors = new double[SOURCES / 2];

    void source(int slot, double[] row, double weight) {
        rows[slot] = row;
        weights[slot] = weight;
    }

    void pairFactor(int pair, double factor) {
        pairFactors[pair] = factor;
    }

    /** With g and h the weighted sums of the two pairs, sets u = g + h and w = radial · (factor g + factor h). */
    void simdBegin(double[] u, double[] w, double[] radial, int from, int to) {
        double[] a = rows[0];
        double[] b = rows[1];
        double[] c = rows[2];
        double[] d = rows[3];
        DoubleVector wa = broadcast(SPECIES, weights[0]);
        DoubleVector wb = broadcast(SPECIES, weights[1]);
        DoubleVector wc = broadcast(SPECIES, weights[2]);
        DoubleVector wd = broadcast(SPECIES, weights[3]);
        DoubleVector ofFirst = broadcast(SPECIES, pairFactors[0]);
        DoubleVector ofSecond = broadcast(SPECIES, pairFactors[1]);
        DoubleVector floor = broadcast(SPECIES, FLOOR);
        for (int j = from; j < to; j += LANES) {
            DoubleVector g =
                    fromArray(SPECIES, a, j).fma(wa, fromArray(SPECIES, b, j).mul(wb));
            DoubleVector h =
                    fromArray(SPECIES, c, j).fma(wc, fromArray(SPECIES, d, j).mul(wd));
            g.fma(ofFirst, h.mul(ofSecond))
                    .fma(fromArray(SPECIES, radial, j), floor)
                    .intoArray(w, j);
            g.add(h).intoArray(u, j);
        }
    }

    /** The same, but adds to u and w. */
    void simdContinue(double[] u, double[] w, double[] radial, int from, int to) {
        double[] a = rows[0];
        double[] b = rows[1];
        double[] c = rows[2];
        double[] d = rows[3];
        DoubleVector wa = broadcast(SPECIES, weights[0]);
        DoubleVector wb = broadcast(SPECIES, weights[1]);
        DoubleVector wc = broadcast(SPECIES, weights[2]);
        DoubleVector wd = broadcast(SPECIES, weights[3]);
        DoubleVector ofFirst = broadcast(SPECIES, pairFactors[0]);
        DoubleVector ofSecond = broadcast(SPECIES, pairFactors[1]);
        for (int j = from; j < to; j += LANES) {
            DoubleVector g =
                    fromArray(SPECIES, a, j).fma(wa, fromArray(SPECIES, b, j).mul(wb));
            DoubleVector h =
                    fromArray(SPECIES, c, j).fma(wc, fromArray(SPECIES, d, j).mul(wd));
            g.fma(ofFirst, h.mul(ofSecond))
                    .fma(fromArray(SPECIES, radial, j), fromArray(SPECIES, w, j))
                    .intoArray(w, j);
            g.add(h).add(fromArray(SPECIES, u, j)).intoArray(u, j);
        }
    }

    /** Adds radial · the weighted sum to w. */
    void simdAdd(double[] w, double[] radial, int from, int to) {
        double[] a = rows[0];
        double[] b = rows[1];
        double[] c = rows[2];
        double[] d = rows[3];
        DoubleVector wa = broadcast(SPECIES, weights[0]);
        DoubleVector wb = broadcast(SPECIES, weights[1]);
        DoubleVector wc = broadcast(SPECIES, weights[2]);
        DoubleVector wd = broadcast(SPECIES, weights[3]);
        for (int j = from; j < to; j += LANES) {
            DoubleVector sum = fromArray(SPECIES, a, j)
                    .fma(
                            wa,
                            fromArray(SPECIES, b, j)
                                    .fma(
                                            wb,
                                            fromArray(SPECIES, c, j)
                                                    .fma(
                                                            wc,
                                                            fromArray(SPECIES, d, j)
                                                                    .mul(wd))));
            sum.fma(fromArray(SPECIES, radial, j), fromArray(SPECIES, w, j)).intoArray(w, j);
        }
    }

    /** Adds a channel's weighted current and next term to the base of the sum. */
    static void simdAccumulate(SubStep step, Terms terms, int realRow, int from, int to) {
        double[] currentRe = terms.current[realRow];
        double[] currentIm = terms.current[realRow + 1];
        double[] nextRe = terms.next[realRow];
        double[] nextIm = terms.next[realRow + 1];
        double[] baseRe = terms.base(step)[realRow];
        double[] baseIm = terms.base(step)[realRow + 1];
        double[] sumRe = terms.sum[realRow];
        double[] sumIm = terms.sum[realRow + 1];
        DoubleVector a = broadcast(SPECIES, step.currentWeightRe);
        DoubleVector b = broadcast(SPECIES, step.currentWeightIm);
        DoubleVector c = broadcast(SPECIES, step.nextWeightRe);
        DoubleVector d = broadcast(SPECIES, step.nextWeightIm);
        for (int j = from; j < to; j += LANES) {
            DoubleVector re = fromArray(SPECIES, currentRe, j);
            DoubleVector im = fromArray(SPECIES, currentIm, j);
            DoubleVector laterRe = fromArray(SPECIES, nextRe, j);
            DoubleVector laterIm = fromArray(SPECIES, nextIm, j);
            DoubleVector addedRe = re.fma(a, laterRe.mul(c)).sub(im.fma(b, laterIm.mul(d)));
            DoubleVector addedIm = im.fma(a, re.fma(b, laterIm.fma(c, laterRe.mul(d))));
            addedRe.add(fromArray(SPECIES, baseRe, j)).intoArray(sumRe, j);
            addedIm.add(fromArray(SPECIES, baseIm, j)).intoArray(sumIm, j);
        }
    }
}
