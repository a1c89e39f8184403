package jrmt.observe;

import jrmt.math.ComplexVector;
import jrmt.outer.RadialGrid;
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

    FarSweep(int energies) {
        ratio = ComplexVector.zeros(energies);
        driven = ComplexVector.zeros(energies);
        transfer = ComplexVector.zeros(energies);
        direct = ComplexVector.zeros(energies);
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

    /** Sweeps the energies from (inclusive) to (exclusive) over a row, down to the given point. */
    void sweep(Symmetry symmetry, int wave, ComplexVector row, int innermost, double[] energies, int from, int to) {
        RadialGrid grid = symmetry.outer().grid();
        double factor = 2 * grid.spacing() * grid.spacing();
        for (int point = row.size() - 1; point >= innermost; point--) {
            double potential = symmetry.outer().central(symmetry.channels()[wave], grid.radius(point));
            eliminate(energies, factor, potential, row.re()[point], row.im()[point], from, to);
        }
    }

    private void eliminate(double[] energies, double factor, double potential, double re, double im, int from, int to) {
        for (int i = from; i < to; i++) {
            double t = factor * (energies[i] - potential);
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
