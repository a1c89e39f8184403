package jrmt.observe;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jrmt.math.Simd.LANES;
import static jrmt.math.Simd.SPECIES;
import static jrmt.observe.CoulombBasis.ALIGNED;
import static jrmt.observe.CoulombBasis.MOMENTA;

import jdk.incubator.vector.DoubleVector;

/** The two loops of {@link CoulombBasis}, with a momentum in each SIMD lane. */
final class VectorCoulomb {
    private VectorCoulomb() {}

    static void raise(double[] lower, double[] upper, double[] inverseRadii, double[] terms, int from, int to) {
        for (int lane = 0; lane < MOMENTA; lane += LANES) {
            simdRaise(lower, upper, inverseRadii, terms, lane, from, to);
        }
    }

    private static void simdRaise(
            double[] lower, double[] upper, double[] inverseRadii, double[] terms, int lane, int from, int to) {
        DoubleVector a = fromArray(SPECIES, terms, lane);
        DoubleVector b = fromArray(SPECIES, terms, MOMENTA + lane);
        DoubleVector c = fromArray(SPECIES, terms, 2 * MOMENTA + lane);
        for (int point = from; point < to; point++) {
            int at = ALIGNED + point * MOMENTA + lane;
            b.fma(broadcast(SPECIES, inverseRadii[point]), a)
                    .mul(fromArray(SPECIES, upper, at))
                    .sub(c.mul(fromArray(SPECIES, lower, at)))
                    .intoArray(lower, at);
        }
    }

    static void overlap(double[] wave, double[] re, double[] im, int from, int to, double[] sums) {
        for (int lane = 0; lane < MOMENTA; lane += LANES) {
            simdOverlap(wave, re, im, lane, from, to, sums);
        }
    }

    private static void simdOverlap(
            double[] wave, double[] re, double[] im, int lane, int from, int to, double[] sums) {
        DoubleVector evenRe = broadcast(SPECIES, 0.0);
        DoubleVector evenIm = evenRe;
        DoubleVector oddRe = evenRe;
        DoubleVector oddIm = evenRe;
        for (int point = from; point < to; point += 2) {
            DoubleVector even = fromArray(SPECIES, wave, ALIGNED + point * MOMENTA + lane);
            DoubleVector odd = fromArray(SPECIES, wave, ALIGNED + (point + 1) * MOMENTA + lane);
            evenRe = even.fma(broadcast(SPECIES, re[point]), evenRe);
            evenIm = even.fma(broadcast(SPECIES, im[point]), evenIm);
            oddRe = odd.fma(broadcast(SPECIES, re[point + 1]), oddRe);
            oddIm = odd.fma(broadcast(SPECIES, im[point + 1]), oddIm);
        }
        evenRe.add(oddRe).intoArray(sums, lane);
        evenIm.add(oddIm).intoArray(sums, MOMENTA + lane);
    }
}
