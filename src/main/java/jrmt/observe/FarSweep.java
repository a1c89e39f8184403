package jrmt.observe;

import jrmt.math.ComplexVector;
import jrmt.outer.Kernel;
import org.hipparchus.complex.Complex;

/**
 * The outgoing wave that one channel's far part sends out, at many energies at once.
 *
 * <p>It eliminates the {@link RadialRecurrence} inwards from the end, with the wavefunction as the source. After point
 * j, the solution there is x(j) = driven + ratio · x(j-1), and the outgoing amplitude is direct + transfer · x(j-1). All
 * four stay bounded under a barrier.
 */
final class FarSweep {
    private final ComplexVector ratio;
    private final ComplexVector driven;
    private final ComplexVector transfer;
    private final ComplexVector direct;
    private final double[] scaledEnergies;
    private final double[] scales;
    private final Kernel kernel;

    /** Takes the energies times 2h². */
    FarSweep(double[] scaledEnergies, Kernel kernel) {
        this.scaledEnergies = scaledEnergies;
        this.kernel = kernel;
        scales = new double[scaledEnergies.length];
        ratio = ComplexVector.zeros(scales.length);
        driven = ComplexVector.zeros(scales.length);
        transfer = ComplexVector.zeros(scales.length);
        direct = ComplexVector.zeros(scales.length);
    }

    /** Starts one energy from the outgoing wave at the last point. */
    void start(Symmetry symmetry, int wave, int lastPoint, int index, double energy, OutgoingWaves outgoing) {
        double radius = symmetry.outer().grid().radius(lastPoint);
        double t = RadialRecurrence.phaseSquared(symmetry, wave, energy, radius);
        double next = RadialRecurrence.phaseSquared(symmetry, wave, energy, radius + symmetry.spacing());
        double[] onward = RadialRecurrence.transfer(symmetry, wave, energy, radius);
        int l = symmetry.waves().get(wave).l();
        Complex growth = new Complex(
                        outgoing.slopes().re()[l], outgoing.slopes().im()[l])
                .multiply(onward[1])
                .add(onward[0])
                .multiply(RadialRecurrence.scale(t) / RadialRecurrence.scale(next));
        ratio.set(index, growth.getReal(), growth.getImaginary());
        double scale = RadialRecurrence.scale(t);
        transfer.set(
                index,
                scale * outgoing.inverses().re()[l],
                scale * outgoing.inverses().im()[l]);
    }

    /** Sweeps the energies from (inclusive) to (exclusive) down to a point, in a potential that is given times 2h². */
    void sweep(double[] potential, ComplexVector row, int innermost, int from, int to) {
        for (int point = row.size() - 1; point >= innermost; point--) {
            double re = row.re()[point];
            double im = row.im()[point];
            int left = kernel == Kernel.VECTOR ? VectorSweep.eliminate(this, potential[point], re, im, from, to) : from;
            eliminate(potential[point], re, im, left, to);
        }
    }

    private void eliminate(double potential, double re, double im, int from, int to) {
        for (int i = from; i < to; i++) {
            double t = scaledEnergies[i] - potential;
            double scale = RadialRecurrence.scale(t);
            double pivotRe = 2 * RadialRecurrence.cosine(t) - ratio.re()[i];
            double pivotIm = ratio.im()[i];
            double inverse = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
            pivotRe *= inverse;
            pivotIm *= inverse;
            ratio.set(i, pivotRe, pivotIm);
            driven.set(i, driven.re()[i] + scale * re, driven.im()[i] + scale * im);
            driven.multiply(i, pivotRe, pivotIm);
            direct.addProduct(i, transfer.re()[i], transfer.im()[i], driven, i);
            transfer.multiply(i, pivotRe, pivotIm);
        }
    }

    double[] scaledEnergies() {
        return scaledEnergies;
    }

    /** Room for the scale factors of one point. */
    double[] scales() {
        return scales;
    }

    ComplexVector ratio() {
        return ratio;
    }

    ComplexVector driven() {
        return driven;
    }

    ComplexVector transfer() {
        return transfer;
    }

    ComplexVector direct() {
        return direct;
    }
}
