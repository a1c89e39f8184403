package jrmt.observe;

import java.util.ArrayList;
import java.util.List;
import jrmt.math.ComplexVector;

/**
 * The outgoing amplitudes of one symmetry. It continues each {@link FarSweep} to the boundary, where the R-matrix of the
 * Bloch states, R = Σ P(R) P(R)ᵀ / 2(ε - E), closes the equations. The multipoles come in by iteration.
 */
final class NearScattering {
    private final WaveGroup group;
    private final List<ComplexVector> rows;
    private final List<double[]> potentials;
    private final List<FarSweep> sweeps;
    private final Multipoles multipoles;
    private final int near;
    private final double[][] scales;
    private final List<ComplexVector> ratios = new ArrayList<>();
    private final List<BoundaryMatch> matches = new ArrayList<>();
    private final ComplexVector amplitudes;
    private List<ComplexVector> solution = new ArrayList<>();
    private List<ComplexVector> earlier = new ArrayList<>();

    /** Takes each wave's remainder and potential on the near points, and its sweep of the far ones. */
    NearScattering(InnerRemainder inner, List<ComplexVector> rows, List<double[]> potentials, List<FarSweep> sweeps) {
        this.rows = rows;
        this.potentials = potentials;
        this.sweeps = sweeps;
        group = inner.waves();
        near = rows.get(0).size();
        multipoles = new Multipoles(group, near);
        scales = new double[group.size()][near];
        amplitudes = ComplexVector.zeros(group.size());
        for (int wave = 0; wave < group.size(); wave++) {
            ratios.add(ComplexVector.zeros(near));
            solution.add(ComplexVector.zeros(near));
            earlier.add(ComplexVector.zeros(near));
        }
        int firstWave = 0;
        for (InnerRemainder.Surface surface : inner.surfaces()) {
            matches.add(new BoundaryMatch(group, firstWave, surface));
            firstWave += surface.surface().length;
        }
    }

    /** Puts the amplitudes into a block. Their squared moduli sum to dP/dE. */
    void solve(double[] energies, EnergyBlock block) {
        for (int index = 0; index < energies.length; index++) {
            solve(index, energies[index]);
            for (int wave = 0; wave < group.size(); wave++) {
                int at = group.channels()[wave] * EnergyBlock.WIDTH + index;
                block.values()[at] = amplitudes.re()[wave];
                block.values()[at + EnergyBlock.ENERGIES] = amplitudes.im()[wave];
            }
        }
    }

    private void solve(int index, double energy) {
        for (int wave = 0; wave < group.size(); wave++) {
            eliminate(wave, index, energy);
        }
        for (BoundaryMatch match : matches) {
            match.prepare(energy, ratios, scales);
        }
        substitute(index, false);
        readAmplitudes(index, energy);
        for (int iteration = 0; !multipoles.absent(); iteration++) {
            if (iteration == Multipoles.MAX_ITERATIONS) {
                throw Multipoles.unsettled();
            }
            List<ComplexVector> free = earlier;
            earlier = solution;
            solution = free;
            substitute(index, true);
            if (readAmplitudes(index, energy) <= Multipoles.SETTLED * amplitudes.norm()) {
                break;
            }
        }
    }

    private void eliminate(int wave, int index, double energy) {
        ComplexVector ratio = ratios.get(wave);
        double[] potential = potentials.get(wave);
        double re = sweeps.get(wave).ratio().re()[index];
        double im = sweeps.get(wave).ratio().im()[index];
        double factor = 2 * group.spacing() * group.spacing();
        for (int point = near - 1, start = group.start(wave); point >= start; point--) {
            double t = factor * (energy - potential[point]);
            scales[wave][point] = RadialRecurrence.scale(t);
            re = 2 * RadialRecurrence.cosine(t) - re;
            double inverse = 1 / (re * re + im * im);
            re *= inverse;
            im *= inverse;
            ratio.re()[point] = re;
            ratio.im()[point] = im;
        }
    }

    /** Finds the radial functions near the molecule, with the multipoles acting on the earlier solution if asked. */
    private void substitute(int index, boolean coupled) {
        for (int wave = 0; wave < group.size(); wave++) {
            ComplexVector row = solution.get(wave);
            System.arraycopy(rows.get(wave).re(), 0, row.re(), 0, near);
            System.arraycopy(rows.get(wave).im(), 0, row.im(), 0, near);
            if (coupled) {
                multipoles.add(row, wave, -2 * group.spacing() * group.spacing(), earlier);
            }
            driveInwards(wave, index, row.re(), row.im());
        }
        for (BoundaryMatch match : matches) {
            match.close(solution);
        }
        for (int wave = 0; wave < group.size(); wave++) {
            substituteOutwards(wave, solution.get(wave).re(), solution.get(wave).im());
        }
    }

    private void driveInwards(int wave, int index, double[] rowRe, double[] rowIm) {
        double re = sweeps.get(wave).driven().re()[index];
        double im = sweeps.get(wave).driven().im()[index];
        double[] ratioRe = ratios.get(wave).re();
        double[] ratioIm = ratios.get(wave).im();
        double[] scale = scales[wave];
        for (int point = near - 1; point >= 0; point--) {
            double sumRe = scale[point] * rowRe[point] + re;
            double sumIm = scale[point] * rowIm[point] + im;
            re = sumRe * ratioRe[point] - sumIm * ratioIm[point];
            im = sumRe * ratioIm[point] + sumIm * ratioRe[point];
            rowRe[point] = re;
            rowIm[point] = im;
        }
    }

    private void substituteOutwards(int wave, double[] rowRe, double[] rowIm) {
        double[] ratioRe = ratios.get(wave).re();
        double[] ratioIm = ratios.get(wave).im();
        double[] scale = scales[wave];
        double re = 0;
        double im = 0;
        for (int point = 0; point < near; point++) {
            double nextRe = rowRe[point] + ratioRe[point] * re - ratioIm[point] * im;
            im = rowIm[point] + ratioRe[point] * im + ratioIm[point] * re;
            re = nextRe;
            rowRe[point] = scale[point] * re;
            rowIm[point] = scale[point] * im;
        }
    }

    /** Returns the squared change since the last call. */
    private double readAmplitudes(int index, double energy) {
        double h = group.spacing();
        double normalisation = Math.sqrt(2 * Math.sqrt(2 * energy) / Math.PI * h) * h;
        double change = 0;
        for (int wave = 0; wave < group.size(); wave++) {
            FarSweep far = sweeps.get(wave);
            double oldRe = amplitudes.re()[wave];
            double oldIm = amplitudes.im()[wave];
            amplitudes.set(wave, far.direct().re()[index], far.direct().im()[index]);
            double scale = scales[wave][near - 1];
            if (scale > 0) {
                double re = far.transfer().re()[index] / scale;
                amplitudes.addProduct(wave, re, far.transfer().im()[index] / scale, solution.get(wave), near - 1);
            }
            amplitudes.multiply(wave, normalisation, 0);
            oldRe -= amplitudes.re()[wave];
            oldIm -= amplitudes.im()[wave];
            change += oldRe * oldRe + oldIm * oldIm;
        }
        return change;
    }
}
