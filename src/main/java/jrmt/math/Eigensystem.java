package jrmt.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/** Eigenvalues of a real symmetric problem in rising order, and their vectors as the columns of a matrix. */
@SuppressWarnings("ArrayRecordComponent")
public record Eigensystem(double[] values, double[][] vectors) {
    static {
        // Without it ojAlgo prints a notice about hardware that it does not know.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    public static Eigensystem of(double[][] matrix) {
        int size = matrix.length;
        if (size == 0) {
            return new Eigensystem(new double[0], new double[0][0]);
        }
        RawStore store = RawStore.wrap(matrix);
        Eigenvalue<Double> solver = Eigenvalue.R064.make(store, true);
        if (!solver.decompose(store)) {
            throw new ArithmeticException("an eigenproblem did not converge");
        }
        double[] found = new double[size];
        solver.getEigenvalues(found, Optional.empty());
        Integer[] order = new Integer[size];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparingDouble(i -> found[i]));
        MatrixStore<Double> columns = solver.getV();
        double[] values = new double[size];
        double[][] vectors = new double[size][size];
        for (int n = 0; n < size; n++) {
            int source = order[n];
            values[n] = found[source];
            for (int i = 0; i < size; i++) {
                vectors[i][n] = columns.doubleValue(i, source);
            }
        }
        return new Eigensystem(values, vectors);
    }

    /** Solves H x = ε S x, with xᵀ S x = 1. */
    public static Eigensystem of(double[][] hamiltonian, double[][] overlap) {
        Cholesky factor = new Cholesky(overlap);
        Eigensystem plain = of(factor.forward(Matrices.transpose(factor.forward(Matrices.copy(hamiltonian)))));
        return new Eigensystem(plain.values, factor.backward(plain.vectors));
    }

    public double[] vector(int n) {
        double[] vector = new double[vectors.length];
        Arrays.setAll(vector, i -> vectors[i][n]);
        return vector;
    }

    /** How many eigenvalues lie below the limit. */
    public int countBelow(double limit) {
        int count = 0;
        while (count < values.length && values[count] < limit) {
            count++;
        }
        return count;
    }

    /** Those from (inclusive) to (exclusive). */
    public Eigensystem range(int from, int to) {
        double[][] kept = new double[vectors.length][];
        Arrays.setAll(kept, i -> Arrays.copyOfRange(vectors[i], from, to));
        return new Eigensystem(Arrays.copyOfRange(values, from, to), kept);
    }
}
