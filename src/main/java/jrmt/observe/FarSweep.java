package jrmt.observe;

import java.util.List;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.outer.Kernel;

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
    private final WaveGroup group;
    private final double[] energies;
    private final double factor;

    FarSweep(WaveGroup group, double[] energies, Kernel kernel) {
        this.group = group;
        this.energies = energies;
        this.kernel = kernel;
        factor = 2 * group.spacing() * group.spacing();
        scaledEnergies = energies.clone();
        Matrices.scale(scaledEnergies, factor);
        scales = new double[energies.length];
        ratio = ComplexVector.zeros(scales.length);
        driven = ComplexVector.zeros(scales.length);
        transfer = ComplexVector.zeros(scales.length);
        direct = ComplexVector.zeros(scales.length);
    }

    /** Sweeps from the end of a wave's row down to a point. Takes the outgoing waves at that end, by energy. */
    void run(ResidualWave.Wave wave, List<OutgoingWaves> outgoing, int innermost) {
        double[] re = wave.row().re();
        double[] im = wave.row().im();
        double[] potential = wave.potential();
        double[] atEnd = RadialRecurrence.potentials(
                group, wave.index(), group.outer().grid().radius(re.length - 1));
        for (int i = 0; i < energies.length && innermost < re.length; i++) {
            start(i, group.l(wave.index()), atEnd, outgoing.get(i));
        }
        for (int point = re.length - 1; point >= innermost; point--) {
            if (kernel == Kernel.VECTOR) {
                VectorSweep.eliminate(this, factor * potential[point], re[point], im[point]);
            } else {
                eliminate(factor * potential[point], re[point], im[point]);
            }
        }
    }

    /** Starts one energy from the outgoing wave at the last point. */
    private void start(int index, int l, double[] potentials, OutgoingWaves outgoing) {
        double energy = energies[index];
        double scale = RadialRecurrence.scale(factor * (energy - potentials[0]));
        double growth = scale / RadialRecurrence.scale(factor * (energy - potentials[3]));
        double fromSlope = RadialRecurrence.fromSlope(potentials, energy, group.spacing());
        double fromValue = RadialRecurrence.fromValue(potentials, energy, group.spacing());
        ComplexVector slopes = outgoing.slopes();
        ratio.set(index, (slopes.re()[l] * fromSlope + fromValue) * growth, slopes.im()[l] * fromSlope * growth);
        transfer.set(
                index,
                scale * outgoing.inverses().re()[l],
                scale * outgoing.inverses().im()[l]);
    }

    private void eliminate(double potential, double re, double im) {
        for (int i = 0; i < scales.length; i++) {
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
