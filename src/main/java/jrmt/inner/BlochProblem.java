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

    /** Some waves, each with the first {@code functions} of the radial space. */
    record Waves(List<Channel> channels, int functions) {
        static final Waves NONE = new Waves(List.of(), 0);

        int size() {
            return channels.size() * functions;
        }
    }

    States solve(List<Channel> channels, Waves cusp, double groundEnergy) {
        Waves open = new Waves(channels, functions);
        double[][] h = assemble(hamiltonian, open, open);
        double[][] s = assemble(overlap, open, open);
        double[][] dressing = cusp.size() == 0 ? new double[0][] : dress(h, s, open, cusp, groundEnergy);
        Eigensystem solved = Eigensystem.of(h, s);
        List<Channel> waves = new ArrayList<>(channels);
        List<double[][]> coefficients = new ArrayList<>();
        split(solved.vectors(), open, coefficients);
        if (cusp.size() > 0) {
            waves.addAll(cusp.channels());
            split(Matrices.times(dressing, solved.vectors()), cusp, coefficients);
        }
        return new States(waves, channels.size(), coefficients.toArray(new double[0][][]), solved.values());
    }

    /** Turns h and s into the matrices of the dressed functions, and returns X. */
    private double[][] dress(double[][] h, double[][] s, Waves open, Waves cusp, double energy) {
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

    private static double[][] assemble(Operator operator, Waves rows, Waves columns) {
        double[][] matrix = new double[rows.size()][columns.size()];
        for (int i = 0; i < rows.channels().size(); i++) {
            for (int j = 0; j < columns.channels().size(); j++) {
                BandMatrix radial = operator.between(
                        rows.channels().get(i), columns.channels().get(j), rows.functions());
                if (radial != null) {
                    radial.copyInto(
                            matrix,
                            i * rows.functions(),
                            rows.functions(),
                            j * columns.functions(),
                            columns.functions());
                }
            }
        }
        return matrix;
    }

    private static void split(double[][] rows, Waves waves, List<double[][]> byWave) {
        for (int wave = 0; wave < waves.channels().size(); wave++) {
            byWave.add(Arrays.copyOfRange(rows, wave * waves.functions(), (wave + 1) * waves.functions()));
        }
    }
}
