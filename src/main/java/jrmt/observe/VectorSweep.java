package jrmt.observe;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jrmt.math.Simd.WIDEST;
import static jrmt.math.Simd.WIDEST_LANES;

import jdk.incubator.vector.DoubleVector;

/** One point of a {@link FarSweep}, with an energy in each SIMD lane. */
final class VectorSweep {

    private VectorSweep() {}

    /** The energies must fill whole vectors. */
    static void eliminate(FarSweep sweep, double potential, double sourceRe, double sourceIm) {
        simdPivot(sweep, potential);
        simdCarry(sweep, sourceRe, sourceIm);
    }

    private static void simdPivot(FarSweep sweep, double potential) {
        double[] energies = sweep.scaledEnergies();
        double[] ratioRe = sweep.ratio().re();
        double[] ratioIm = sweep.ratio().im();
        double[] scales = sweep.scales();
        for (int i = 0; i < scales.length; i += WIDEST_LANES) {
            DoubleVector t = fromArray(WIDEST, energies, i).sub(broadcast(WIDEST, potential));
            DoubleVector cosine = t.fma(broadcast(WIDEST, RadialRecurrence.C8), broadcast(WIDEST, RadialRecurrence.C7))
                    .fma(t, broadcast(WIDEST, RadialRecurrence.C6))
                    .fma(t, broadcast(WIDEST, RadialRecurrence.C5))
                    .fma(t, broadcast(WIDEST, RadialRecurrence.C4))
                    .fma(t, broadcast(WIDEST, RadialRecurrence.C3))
                    .fma(t, broadcast(WIDEST, RadialRecurrence.C2))
                    .fma(t, broadcast(WIDEST, RadialRecurrence.C1))
                    .fma(t, broadcast(WIDEST, 1));
            t.fma(broadcast(WIDEST, RadialRecurrence.C6 / 13), broadcast(WIDEST, RadialRecurrence.C5 / 11))
                    .fma(t, broadcast(WIDEST, RadialRecurrence.C4 / 9))
                    .fma(t, broadcast(WIDEST, RadialRecurrence.C3 / 7))
                    .fma(t, broadcast(WIDEST, RadialRecurrence.C2 / 5))
                    .fma(t, broadcast(WIDEST, RadialRecurrence.C1 / 3))
                    .fma(t, broadcast(WIDEST, 1))
                    .sqrt()
                    .intoArray(scales, i);
            DoubleVector re = cosine.add(cosine).sub(fromArray(WIDEST, ratioRe, i));
            DoubleVector im = fromArray(WIDEST, ratioIm, i);
            DoubleVector inverse = broadcast(WIDEST, 1).div(re.fma(re, im.mul(im)));
            re.mul(inverse).intoArray(ratioRe, i);
            im.mul(inverse).intoArray(ratioIm, i);
        }
    }

    private static void simdCarry(FarSweep sweep, double sourceRe, double sourceIm) {
        double[] scales = sweep.scales();
        double[] ratioRe = sweep.ratio().re();
        double[] ratioIm = sweep.ratio().im();
        double[] drivenRe = sweep.driven().re();
        double[] drivenIm = sweep.driven().im();
        double[] transferRe = sweep.transfer().re();
        double[] transferIm = sweep.transfer().im();
        double[] directRe = sweep.direct().re();
        double[] directIm = sweep.direct().im();
        for (int i = 0; i < scales.length; i += WIDEST_LANES) {
            DoubleVector gRe = fromArray(WIDEST, ratioRe, i);
            DoubleVector gIm = fromArray(WIDEST, ratioIm, i);
            DoubleVector yRe =
                    fromArray(WIDEST, scales, i).fma(broadcast(WIDEST, sourceRe), fromArray(WIDEST, drivenRe, i));
            DoubleVector yIm =
                    fromArray(WIDEST, scales, i).fma(broadcast(WIDEST, sourceIm), fromArray(WIDEST, drivenIm, i));
            DoubleVector oldRe = fromArray(WIDEST, transferRe, i);
            DoubleVector oldIm = fromArray(WIDEST, transferIm, i);
            DoubleVector tRe = oldRe.mul(gRe).sub(oldIm.mul(gIm));
            DoubleVector tIm = oldRe.fma(gIm, oldIm.mul(gRe));
            yRe.mul(gRe).sub(yIm.mul(gIm)).intoArray(drivenRe, i);
            yRe.fma(gIm, yIm.mul(gRe)).intoArray(drivenIm, i);
            tRe.intoArray(transferRe, i);
            tIm.intoArray(transferIm, i);
            tRe.fma(yRe, fromArray(WIDEST, directRe, i)).sub(tIm.mul(yIm)).intoArray(directRe, i);
            tRe.fma(yIm, tIm.fma(yRe, fromArray(WIDEST, directIm, i))).intoArray(directIm, i);
        }
    }
}
