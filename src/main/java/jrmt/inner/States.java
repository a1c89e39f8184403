package jrmt.inner;

import java.util.Arrays;
import java.util.List;
import jrmt.math.BSplines.Values;
import jrmt.math.BandMatrix;
import jrmt.math.Eigensystem;
import jrmt.math.Matrices;
import jrmt.physics.Channel;

/**
 * Inner states with their energies: P_nl(r) = Σ_i coefficients[wave][i][n] B_i(r).
 *
 * <p>The first {@code open} waves reach the boundary. The rest are cusp waves, which have only the innermost functions.
 */
@SuppressWarnings("ArrayRecordComponent")
public record States(List<Channel> waves, int open, double[][][] coefficients, double[] energies) {
    public int size() {
        return energies.length;
    }

    /** The states' radial functions in one wave, where the space's functions have the given values. */
    public double[] valuesAt(int wave, Values at) {
        double[] values = new double[size()];
        int count = Math.min(at.values().length, coefficients[wave].length - at.first());
        for (int i = Math.max(0, -at.first()); i < count; i++) {
            Matrices.addScaled(values, at.values()[i], coefficients[wave][at.first() + i]);
        }
        return values;
    }

    /** The matrix ⟨these| operator |others⟩. */
    double[][] matrix(Operator operator, States others) {
        double[][] matrix = new double[size()][others.size()];
        for (int wave = 0; wave < waves.size(); wave++) {
            int rows = coefficients[wave].length;
            double[][] applied = new double[rows][others.size()];
            boolean coupled = false;
            for (int source = 0; source < others.waves.size(); source++) {
                BandMatrix radial = operator.between(waves.get(wave), others.waves.get(source), rows);
                if (radial != null) {
                    radial.addTimes(applied, others.coefficients[source]);
                    coupled = true;
                }
            }
            if (coupled) {
                Matrices.addTransposedTimes(matrix, coefficients[wave], applied);
            }
        }
        return matrix;
    }

    /** The combinations of these states that are the columns of an eigensystem, with its values as energies. */
    States combined(Eigensystem combinations) {
        double[][][] combined = new double[waves.size()][][];
        for (int wave = 0; wave < combined.length; wave++) {
            combined[wave] = Matrices.times(coefficients[wave], combinations.vectors());
        }
        return new States(waves, open, combined, combinations.values());
    }

    /** The states from (inclusive) to (exclusive). */
    States range(int from, int to) {
        double[][][] kept = new double[waves.size()][][];
        for (int wave = 0; wave < kept.length; wave++) {
            kept[wave] = new Eigensystem(energies, coefficients[wave])
                    .range(from, to)
                    .vectors();
        }
        return new States(waves, open, kept, Arrays.copyOfRange(energies, from, to));
    }

    int countBelow(double limit) {
        return new Eigensystem(energies, coefficients[0]).countBelow(limit);
    }

    States withoutCusp() {
        return new States(waves.subList(0, open), open, Arrays.copyOf(coefficients, open), energies);
    }

    /** The same radial functions of a single wave, in another channel. */
    States in(Channel channel) {
        return new States(List.of(channel), 1, coefficients, energies);
    }
}
