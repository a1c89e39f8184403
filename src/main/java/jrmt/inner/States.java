package jrmt.inner;

import java.util.Arrays;
import java.util.List;
import jrmt.math.BSplines.Values;
import jrmt.math.BandMatrix;
import jrmt.math.ComplexVector;
import jrmt.math.Eigensystem;
import jrmt.math.Matrices;
import jrmt.physics.Channel;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Inner states with their energies: P_nl(r) = Σ_i coefficients[wave][i][n] B_i(r).
 *
 * <p>The first {@code open} waves reach the boundary. The rest are cusp waves, which have only the innermost functions.
 *
 * <p>In a {@link Contraction} the columns of the coefficients are not the states, but the few primitive functions that
 * a wave has a part in, and the expansion gives the states in those.
 */
@SuppressWarnings("ArrayRecordComponent")
public record States(
        List<Channel> waves,
        int open,
        double[][][] coefficients,
        double[] energies,
        @Nullable Expansion expansion) {
    /**
     * States as sums of primitive functions.
     *
     * @param primitives for each wave, the numbers of the primitives that its columns belong to
     * @param weights a row for each primitive, and a column for each state
     */
    @API(status = API.Status.INTERNAL)
    public record Expansion(int[][] primitives, double[][] weights) {
        private double[][] rowsOf(int wave) {
            return Arrays.stream(primitives[wave]).mapToObj(row -> weights[row]).toArray(double[][]::new);
        }
    }

    public States(List<Channel> waves, int open, double[][][] coefficients, double[] energies) {
        this(waves, open, coefficients, energies, null);
    }

    public int size() {
        return energies.length;
    }

    /** How many primitives there are. Without an expansion they are the states themselves. */
    int primitives() {
        return expansion == null ? size() : expansion.weights().length;
    }

    /** The number of the primitive that a column of a wave's coefficients belongs to. */
    int primitive(int wave, int column) {
        return expansion == null ? column : expansion.primitives()[wave][column];
    }

    /** The states' radial functions in one wave, where the space's functions have the given values. */
    public double[] valuesAt(int wave, Values at) {
        double[] values = new double[Matrices.columns(coefficients[wave])];
        int count = Math.min(at.values().length, coefficients[wave].length - at.first());
        for (int i = Math.max(0, -at.first()); i < count; i++) {
            Matrices.addScaled(values, at.values()[i], coefficients[wave][at.first() + i]);
        }
        return expansion == null ? values : Matrices.combine(values, expansion.rowsOf(wave));
    }

    /** One wave of a sum of these states, as coefficients of the radial space. */
    ComplexVector radial(int wave, ComplexVector amplitudes) {
        return (expansion == null ? amplitudes : amplitudes.mappedBy(expansion.rowsOf(wave)))
                .mappedBy(coefficients[wave]);
    }

    /** The transpose of {@link #radial}. */
    ComplexVector gathered(int wave, ComplexVector radial) {
        ComplexVector columns = radial.mappedByTranspose(coefficients[wave]);
        return expansion == null ? columns : columns.mappedByTranspose(expansion.rowsOf(wave));
    }

    /** The matrix ⟨these| operator |others⟩. */
    double[][] matrix(Operator operator, States others) {
        return fromPrimitives(primitiveMatrix(operator, others), others);
    }

    /** The same between the primitives. */
    double[][] primitiveMatrix(Operator operator, States others) {
        double[][] matrix = new double[primitives()][others.primitives()];
        for (int wave = 0; wave < waves.size(); wave++) {
            int rows = coefficients[wave].length;
            double[][] applied = null;
            for (int source = 0; source < others.waves.size(); source++) {
                BandMatrix radial = operator.between(waves.get(wave), others.waves.get(source), rows);
                if (radial != null && others.expansion != null) {
                    double[][] own = new double[rows][Matrices.columns(others.coefficients[source])];
                    radial.addTimes(own, others.coefficients[source]);
                    addProduct(matrix, wave, own, others, source);
                } else if (radial != null) {
                    applied = applied == null ? new double[rows][others.size()] : applied;
                    radial.addTimes(applied, others.coefficients[source]);
                }
            }
            if (applied != null) {
                addProduct(matrix, wave, applied, others, 0);
            }
        }
        return matrix;
    }

    /** Adds a wave's overlaps with some functions, which stand for the primitives of one of the others' waves. */
    void addProduct(double[][] matrix, int wave, double[][] applied, States others, int source) {
        if (expansion == null && others.expansion == null) {
            Matrices.addTransposedTimes(matrix, coefficients[wave], applied);
            return;
        }
        double[][] product = new double[Matrices.columns(coefficients[wave])][Matrices.columns(applied)];
        Matrices.addTransposedTimes(product, coefficients[wave], applied);
        for (int row = 0; row < product.length; row++) {
            for (int column = 0; column < product[row].length; column++) {
                matrix[primitive(wave, row)][others.primitive(source, column)] += product[row][column];
            }
        }
    }

    /** A matrix between the states, given that between the primitives. */
    double[][] fromPrimitives(double[][] matrix, States others) {
        double[][] right = others.expansion == null ? matrix : Matrices.product(matrix, others.expansion.weights());
        return expansion == null ? right : Matrices.product(Matrices.transpose(expansion.weights()), right);
    }

    /** The combinations of these states that are the columns of an eigensystem, with its values as energies. */
    States combined(Eigensystem combinations) {
        if (expansion != null) {
            return weighted(
                    new Eigensystem(
                            combinations.values(), Matrices.product(expansion.weights(), combinations.vectors())),
                    expansion);
        }
        double[][][] combined = new double[waves.size()][][];
        for (int wave = 0; wave < combined.length; wave++) {
            combined[wave] = Matrices.times(coefficients[wave], combinations.vectors());
        }
        return new States(waves, open, combined, combinations.values());
    }

    private States weighted(Eigensystem states, Expansion old) {
        return new States(
                waves, open, coefficients, states.values(), new Expansion(old.primitives(), states.vectors()));
    }

    /** The states from (inclusive) to (exclusive). */
    States range(int from, int to) {
        if (expansion != null) {
            return weighted(new Eigensystem(energies, expansion.weights()).range(from, to), expansion);
        }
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
        return new States(waves.subList(0, open), open, Arrays.copyOf(coefficients, open), energies, expansion);
    }

    /** The same radial functions of a single wave, in another channel. */
    States in(Channel channel) {
        return new States(List.of(channel), 1, coefficients, energies);
    }
}
