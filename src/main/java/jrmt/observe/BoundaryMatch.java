package jrmt.observe;

import java.util.List;
import jrmt.math.ComplexSystem;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;

/**
 * The R-matrix condition on one inner block's waves, at one energy after another. With x(0) the solution on the first
 * outer point and d(0) what the far sources drive there, it reads
 *
 * <pre>
 * (W - R / s) x(0) = W d(0) + the inner region's source
 * </pre>
 *
 * where W turns the eliminated outer equations into a value and a slope on the boundary, and s is the {@link
 * RadialRecurrence}'s scale there.
 */
final class BoundaryMatch {
    private final int firstWave;
    private final int size;
    private final double spacing;
    private final InnerRemainder.Surface surface;
    private final double[][] potentials;
    private final double[] weighted;
    private final double[][] rMatrix;
    private final double[][] re;
    private final double[][] im;
    private final ComplexVector weights;
    private final ComplexVector source;
    private final ComplexVector first;
    private ComplexSystem system = new ComplexSystem(new double[0][], new double[0][]);

    BoundaryMatch(WaveGroup group, int firstWave, InnerRemainder.Surface surface) {
        this.firstWave = firstWave;
        this.surface = surface;
        size = surface.surface().length;
        spacing = group.spacing();
        potentials = new double[size][];
        for (int wave = 0; wave < size; wave++) {
            potentials[wave] = RadialRecurrence.potentials(
                    group, firstWave + wave, group.outer().grid().innerRadius());
        }
        weighted = new double[surface.energies().length];
        rMatrix = new double[size][size];
        re = new double[size][size];
        im = new double[size][size];
        weights = ComplexVector.zeros(size * size);
        source = ComplexVector.zeros(size);
        first = ComplexVector.zeros(size);
    }

    /** Takes all the symmetry's ratios and scales at this energy. */
    void prepare(double energy, List<ComplexVector> ratios, double[][] scales) {
        for (int row = 0; row < size; row++) {
            respond(row, energy);
        }
        for (int column = 0; column < size; column++) {
            double[] potential = potentials[column];
            double fromValue = RadialRecurrence.fromValue(potential, energy, spacing);
            double fromSlope = RadialRecurrence.fromSlope(potential, energy, spacing);
            double atBoundary = RadialRecurrence.scale(2 * spacing * spacing * (energy - potential[0]));
            ComplexVector ratio = ratios.get(firstWave + column);
            for (int row = 0; row < size; row++) {
                double value = (fromValue * rMatrix[row][column] + (row == column ? fromSlope : 0))
                        / (scales[firstWave + column][0] * ratio.square(0));
                weights.set(row * size + column, value * ratio.re()[0], -value * ratio.im()[0]);
                re[row][column] = value * ratio.re()[0] - rMatrix[row][column] / atBoundary;
                im[row][column] = -value * ratio.im()[0];
            }
        }
        system = new ComplexSystem(re, im);
    }

    /** Works out a row of the R-matrix, and of the source. */
    private void respond(int row, double energy) {
        double[] values = surface.surface()[row];
        for (int n = 0; n < weighted.length; n++) {
            weighted[n] = values[n] / (2 * (surface.energies()[n] - energy));
        }
        for (int column = 0; column <= row; column++) {
            rMatrix[row][column] = Matrices.dot(weighted, surface.surface()[column]);
            rMatrix[column][row] = rMatrix[row][column];
        }
        source.set(
                row,
                Matrices.dot(weighted, surface.overlaps().re()) / Math.sqrt(spacing),
                Matrices.dot(weighted, surface.overlaps().im()) / Math.sqrt(spacing));
    }

    /** Replaces d(0) by x(0) in this block's rows. */
    void close(List<ComplexVector> rows) {
        for (int row = 0; row < size; row++) {
            first.set(row, source.re()[row], source.im()[row]);
            for (int column = 0; column < size; column++) {
                ComplexVector driven = rows.get(firstWave + column);
                first.addProduct(row, driven.re()[0], driven.im()[0], weights, row * size + column);
            }
        }
        system.solve(first);
        for (int row = 0; row < size; row++) {
            rows.get(firstWave + row).set(0, first.re()[row], first.im()[row]);
        }
    }
}
