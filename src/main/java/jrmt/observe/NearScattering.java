package jrmt.observe;

import java.util.ArrayList;
import java.util.List;
import jrmt.inner.States;
import jrmt.math.BSplines;
import jrmt.math.ComplexSystem;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;

/**
 * The outgoing amplitudes of one symmetry at one energy. It continues each {@link FarSweep} to the boundary, where the
 * R-matrix of the Bloch states, R = Σ P(R) P(R)ᵀ / 2(ε - E), closes the equations.
 */
final class NearScattering {
    /**
     * An inner block as the boundary sees it.
     *
     * @param surface the Bloch states' values there, one row per open wave
     * @param overlaps their overlaps with the wavefunction
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Surface(double[] energies, double[][] surface, ComplexVector overlaps) {
        static Surface of(States bloch, BSplines.Values atBoundary, ComplexVector overlaps) {
            double[][] surface = new double[bloch.open()][];
            for (int wave = 0; wave < surface.length; wave++) {
                surface[wave] = bloch.valuesAt(wave, atBoundary);
            }
            return new Surface(bloch.energies(), surface, overlaps);
        }
    }

    /** What is the same for all energies. */
    @SuppressWarnings("ArrayRecordComponent")
    record Problem(
            Symmetry symmetry,
            List<Surface> surfaces,
            List<ComplexVector> rows,
            double[][] potentials,
            List<FarSweep> sweeps,
            Multipoles multipoles) {}

    /** The boundary's equations for one block: system · x(0) = weights · driven(0) + source. */
    private record Closure(int firstWave, ComplexSystem system, List<ComplexVector> weights, ComplexVector source) {}

    private final Problem problem;
    private final Symmetry symmetry;
    private final int index;
    private final double energy;
    private final int near;
    private final double[][] scales;
    private final List<ComplexVector> ratios = new ArrayList<>();
    private final List<Closure> closures = new ArrayList<>();

    NearScattering(Problem problem, int index, double energy) {
        this.problem = problem;
        this.index = index;
        this.energy = energy;
        symmetry = problem.symmetry();
        near = problem.rows().get(0).size();
        scales = new double[problem.rows().size()][near];
        for (int wave = 0; wave < scales.length; wave++) {
            ratios.add(eliminate(wave));
        }
        int firstWave = 0;
        for (Surface surface : problem.surfaces()) {
            closures.add(close(surface, firstWave));
            firstWave += surface.surface().length;
        }
    }

    private ComplexVector eliminate(int wave) {
        ComplexVector ratio = ComplexVector.zeros(near);
        double re = problem.sweeps().get(wave).ratio().re()[index];
        double im = problem.sweeps().get(wave).ratio().im()[index];
        double factor = 2 * symmetry.spacing() * symmetry.spacing();
        for (int point = near - 1; point >= symmetry.outer().start(symmetry.channels()[wave]); point--) {
            double t = factor * (energy - problem.potentials()[wave][point]);
            scales[wave][point] = RadialRecurrence.scale(t);
            re = 2 * RadialRecurrence.cosine(t) - re;
            double inverse = 1 / (re * re + im * im);
            re *= inverse;
            im *= inverse;
            ratio.set(point, re, im);
        }
        return ratio;
    }

    private Closure close(Surface surface, int firstWave) {
        int size = surface.surface().length;
        double radius = symmetry.outer().grid().innerRadius();
        double[][] weighted = Matrices.copy(surface.surface());
        for (double[] row : weighted) {
            for (int n = 0; n < row.length; n++) {
                row[n] /= 2 * (surface.energies()[n] - energy);
            }
        }
        double[][] re = new double[size][size];
        double[][] im = new double[size][size];
        List<ComplexVector> weights = new ArrayList<>();
        for (int column = 0; column < size; column++) {
            int wave = firstWave + column;
            double[] rMatrix = Matrices.times(weighted, surface.surface()[column]);
            double[] onward = RadialRecurrence.transfer(symmetry, wave, energy, radius);
            double atBoundary = RadialRecurrence.scale(RadialRecurrence.phaseSquared(symmetry, wave, energy, radius));
            ComplexVector ratio = ratios.get(wave);
            ComplexVector weight = ComplexVector.zeros(size);
            for (int row = 0; row < size; row++) {
                double value = (onward[0] * rMatrix[row] + (row == column ? onward[1] : 0))
                        / (scales[wave][0] * ratio.square(0));
                weight.set(row, value * ratio.re()[0], -value * ratio.im()[0]);
                re[row][column] = weight.re()[row] - rMatrix[row] / atBoundary;
                im[row][column] = weight.im()[row];
            }
            weights.add(weight);
        }
        ComplexVector source = ComplexVector.zeros(size);
        source.addScaled(1 / Math.sqrt(symmetry.spacing()), surface.overlaps().mappedBy(weighted));
        return new Closure(firstWave, new ComplexSystem(re, im), weights, source);
    }

    /** The amplitudes by wave, whose squared moduli sum to dP/dE. */
    ComplexVector amplitudes() {
        List<ComplexVector> solution = solve(List.of());
        ComplexVector amplitudes = outgoing(solution);
        for (int iteration = 0; !problem.multipoles().absent(); iteration++) {
            if (iteration == Multipoles.MAX_ITERATIONS) {
                throw Multipoles.unsettled();
            }
            ComplexVector change = amplitudes;
            solution = solve(solution);
            amplitudes = outgoing(solution);
            change.addScaled(-1, amplitudes);
            if (change.norm() <= Multipoles.SETTLED * amplitudes.norm()) {
                break;
            }
        }
        return amplitudes;
    }

    /** The radial functions near the molecule, with the multipoles acting on an earlier solution if there is one. */
    private List<ComplexVector> solve(List<ComplexVector> earlier) {
        List<ComplexVector> values = new ArrayList<>();
        for (int wave = 0; wave < scales.length; wave++) {
            ComplexVector row = problem.rows().get(wave).copy();
            if (!earlier.isEmpty()) {
                problem.multipoles().add(row, wave, -2 * symmetry.spacing() * symmetry.spacing(), earlier);
            }
            values.add(driveInwards(wave, row));
        }
        for (Closure closure : closures) {
            ComplexVector first = closure.source().copy();
            for (int i = 0; i < first.size() * first.size(); i++) {
                ComplexVector driven = values.get(closure.firstWave() + i / first.size());
                int row = i % first.size();
                first.addProduct(
                        row, driven.re()[0], driven.im()[0], closure.weights().get(i / first.size()), row);
            }
            closure.system().solve(first);
            for (int i = 0; i < first.size(); i++) {
                values.get(closure.firstWave() + i).set(0, first.re()[i], first.im()[i]);
            }
        }
        for (int wave = 0; wave < scales.length; wave++) {
            substituteOutwards(values.get(wave), ratios.get(wave), scales[wave]);
        }
        return values;
    }

    private ComplexVector driveInwards(int wave, ComplexVector row) {
        double re = problem.sweeps().get(wave).driven().re()[index];
        double im = problem.sweeps().get(wave).driven().im()[index];
        ComplexVector ratio = ratios.get(wave);
        for (int point = near - 1; point >= 0; point--) {
            row.set(point, scales[wave][point] * row.re()[point] + re, scales[wave][point] * row.im()[point] + im);
            row.multiply(point, ratio.re()[point], ratio.im()[point]);
            re = row.re()[point];
            im = row.im()[point];
        }
        return row;
    }

    private static void substituteOutwards(ComplexVector row, ComplexVector ratio, double[] scale) {
        for (int point = 1; point < scale.length; point++) {
            row.addProduct(point, ratio.re()[point], ratio.im()[point], row, point - 1);
            row.multiply(point - 1, scale[point - 1], 0);
        }
        row.multiply(scale.length - 1, scale[scale.length - 1], 0);
    }

    private ComplexVector outgoing(List<ComplexVector> solution) {
        double h = symmetry.spacing();
        double normalisation = Math.sqrt(2 * Math.sqrt(2 * energy) / Math.PI) * h * Math.sqrt(h);
        ComplexVector amplitudes = ComplexVector.zeros(scales.length);
        for (int wave = 0; wave < scales.length; wave++) {
            FarSweep far = problem.sweeps().get(wave);
            amplitudes.set(wave, far.direct().re()[index], far.direct().im()[index]);
            double scale = scales[wave][near - 1];
            if (scale > 0) {
                double re = far.transfer().re()[index] / scale;
                amplitudes.addProduct(wave, re, far.transfer().im()[index] / scale, solution.get(wave), near - 1);
            }
            amplitudes.multiply(wave, normalisation, 0);
        }
        return amplitudes;
    }
}
