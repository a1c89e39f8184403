package jrmt.observe;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jrmt.math.Simd.LANES;
import static jrmt.math.Simd.SPECIES;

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
        for (int i = 0; i < scales.length; i += LANES) {
            DoubleVector t = fromArray(SPECIES, energies, i).sub(broadcast(SPECIES, potential));
            DoubleVector cosine = t.fma(
                            broadcast(SPECIES, RadialRecurrence.C8), broadcast(SPECIES, RadialRecurrence.C7))
                    .fma(t, broadcast(SPECIES, RadialRecurrence.C6))
                    .fma(t, broadcast(SPECIES, RadialRecurrence.C5))
                    .fma(t, broadcast(SPECIES, RadialRecurrence.C4))
                    .fma(t, broadcast(SPECIES, RadialRecurrence.C3))
                    .fma(t, broadcast(SPECIES, RadialRecurrence.C2))
                    .fma(t, broadcast(SPECIES, RadialRecurrence.C1))
                    .fma(t, broadcast(SPECIES, 1));
            t.fma(broadcast(SPECIES, RadialRecurrence.C6 / 13), broadcast(SPECIES, RadialRecurrence.C5 / 11))
                    .fma(t, broadcast(SPECIES, RadialRecurrence.C4 / 9))
                    .fma(t, broadcast(SPECIES, RadialRecurrence.C3 / 7))
                    .fma(t, broadcast(SPECIES, RadialRecurrence.C2 / 5))
                    .fma(t, broadcast(SPECIES, RadialRecurrence.C1 / 3))
                    .fma(t, broadcast(SPECIES, 1))
                    .sqrt()
                    .intoArray(scales, i);
            DoubleVector re = cosine.add(cosine).sub(fromArray(SPECIES, ratioRe, i));
            DoubleVector im = fromArray(SPECIES, ratioIm, i);
            DoubleVector inverse = broadcast(SPECIES, 1).div(re.fma(re, im.mul(im)));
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
        for (int i = 0; i < scales.length; i += LANES) {
            DoubleVector gRe = fromArray(SPECIES, ratioRe, i);
            DoubleVector gIm = fromArray(SPECIES, ratioIm, i);
            DoubleVector yRe =
                    fromArray(SPECIES, scales, i).fma(broadcast(SPECIES, sourceRe), fromArray(SPECIES, drivenRe, i));
            DoubleVector yIm =
                    fromArray(SPECIES, scales, i).fma(broadcast(SPECIES, sourceIm), fromArray(SPECIES, drivenIm, i));
            DoubleVector oldRe = fromArray(SPECIES, transferRe, i);
            DoubleVector oldIm = fromArray(SPECIES, transferIm, i);
            DoubleVector tRe = oldRe.mul(gRe).sub(oldIm.mul(gIm));
            DoubleVector tIm = oldRe.fma(gIm, oldIm.mul(gRe));
            yRe.mul(gRe).sub(yIm.mul(gIm)).intoArray(drivenRe, i);
            yRe.fma(gIm, yIm.mul(gRe)).intoArray(drivenIm, i);
            tRe.intoArray(transferRe, i);
            tIm.intoArray(transferIm, i);
            tRe.fma(yRe, fromArray(SPECIES, directRe, i)).sub(tIm.mul(yIm)).intoArray(directRe, i);
            tRe.fma(yIm, tIm.fma(yRe, fromArray(SPECIES, directIm, i))).intoArray(directIm, i);
        }
    }
}
