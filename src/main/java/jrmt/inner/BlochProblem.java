package jrmt.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.math.BandMatrix;
import jrmt.math.Cholesky;
import jrmt.math.Eigensystem;
import jrmt.math.Matrices;
import jrmt.physics.Channel;

/**
 * The eigenstates of H0 plus the Bloch operator, in one symmetry.
 *
 * <p>A one-centre expansion converges as 1/l³ because of the nuclei alone, so waves of high l are added there. These
 * cusp waves lie so high in energy that they follow the others at once. Each open function b is dressed with the cusp
 * amplitudes X = -(H_cc - E S_cc)⁻¹ H_cb that it has at the energy E of the ground state. That is a change of basis,
 * and so variational, and it leaves the eigenproblem no larger than without them.
 */
final class BlochProblem {
    private final Operator hamiltonian;
    private final Operator overlap;
    private final int functions;

    BlochProblem(Operator hamiltonian, Operator overlap, int functions) {
        this.hamiltonian = hamiltonian;
        this.overlap = overlap;
        this.functions = functions;
    }

    /** A wave with the radial functions from (inclusive) to (exclusive). */
    record Wave(Channel channel, int from, int to) {
        int size() {
            return to - from;
        }
    }

    States solve(List<Channel> channels, List<Wave> cusp, double groundEnergy) {
        List<Wave> open = new ArrayList<>();
        channels.forEach(channel -> open.add(new Wave(channel, 0, functions)));
        double[][] h = assemble(hamiltonian, open, open);
        double[][] s = assemble(overlap, open, open);
        double[][] dressing = cusp.isEmpty() ? new double[0][] : dress(h, s, open, cusp, groundEnergy);
        Eigensystem solved = Eigensystem.of(h, s);
        List<Channel> waves = new ArrayList<>(channels);
        cusp.forEach(wave -> waves.add(wave.channel()));
        List<double[][]> coefficients = new ArrayList<>();
        split(solved.vectors(), open, coefficients);
        split(Matrices.times(dressing, solved.vectors()), cusp, coefficients);
        return new States(waves, channels.size(), coefficients.toArray(new double[0][][]), solved.values());
    }

    /** Turns h and s into the matrices of the dressed functions, and returns X. */
    private double[][] dress(double[][] h, double[][] s, List<Wave> open, List<Wave> cusp, double energy) {
        double[][] shifted = assemble(hamiltonian, cusp, cusp);
        double[][] cuspOverlap = assemble(overlap, cusp, cusp);
        for (int i = 0; i < shifted.length; i++) {
            Matrices.addScaled(shifted[i], -energy, cuspOverlap[i]);
        }
        double[][] coupling = assemble(hamiltonian, cusp, open);
        Cholesky factor = new Cholesky(shifted);
        double[][] dressing = factor.backward(factor.forward(Matrices.copy(coupling)));
        for (double[] row : dressing) {
            Matrices.scale(row, -1);
        }
        double[][] addedNorm = new double[h.length][h.length];
        Matrices.addTransposedTimes(addedNorm, dressing, Matrices.times(cuspOverlap, dressing));
        Matrices.addTransposedTimes(h, coupling, dressing);
        for (int i = 0; i < h.length; i++) {
            Matrices.addScaled(h[i], energy, addedNorm[i]);
            Matrices.addScaled(s[i], 1, addedNorm[i]);
        }
        return dressing;
    }

    private static int size(List<Wave> waves) {
        int size = 0;
        for (Wave wave : waves) {
            size += wave.size();
        }
        return size;
    }

    private static double[][] assemble(Operator operator, List<Wave> rows, List<Wave> columns) {
        double[][] matrix = new double[size(rows)][size(columns)];
        int top = 0;
        for (Wave row : rows) {
            int left = 0;
            for (Wave column : columns) {
                BandMatrix radial = operator.between(row.channel(), column.channel(), row.to());
                for (int i = 0; radial != null && i < row.size(); i++) {
                    copyRow(radial, row.from() + i, column, matrix[top + i], left);
                }
                left += column.size();
            }
            top += row.size();
        }
        return matrix;
    }

    private static void copyRow(BandMatrix radial, int row, Wave columns, double[] into, int left) {
        for (int j = 0; j < columns.size(); j++) {
            into[left + j] = radial.get(row, columns.from() + j);
        }
    }

    /** Deals the rows out to the waves, after one shared row of zeros for each function that a wave skips. */
    private static void split(double[][] rows, List<Wave> waves, List<double[][]> byWave) {
        double[] zeros = new double[Matrices.columns(rows)];
        int top = 0;
        for (Wave wave : waves) {
            double[][] own = new double[wave.to()][];
            Arrays.fill(own, zeros);
            System.arraycopy(rows, top, own, wave.from(), wave.size());
            byWave.add(own);
            top += wave.size();
        }
    }
}
