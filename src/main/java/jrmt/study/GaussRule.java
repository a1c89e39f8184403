package jrmt.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jrmt.math.Eigensystem;
import jrmt.math.GaussLegendre;
import jrmt.math.Matrices;
import org.hipparchus.util.MathArrays;

/**
 * The Gauss rule of a weight function: with n nodes it integrates polynomials of degree 2n − 1 exactly. The nodes are the
 * eigenvalues of the tridiagonal matrix that Lanczos' recurrence makes of x (Golub and Welsch).
 */
@SuppressWarnings("ArrayRecordComponent")
record GaussRule(double[] nodes, double[] weights) {
    /** Points that stand for a smooth weight function, enough for the largest rule. */
    private static final int FINE_POINTS = 400;

    /** The numbers of nodes at each level of refinement, which grow by half. */
    static final List<Integer> SIZES = List.of(2, 3, 5, 8, 12, 18, 27, 41, 62, 93);

    /** The weight function that has a density over s from 0 to 1, in the variable x(s), as a rule of many points. */
    static GaussRule fine(DoubleUnaryOperator variable, DoubleUnaryOperator density) {
        GaussLegendre rule = new GaussLegendre(FINE_POINTS);
        return new GaussRule(
                IntStream.range(0, FINE_POINTS)
                        .mapToDouble(i -> variable.applyAsDouble(rule.node(i)))
                        .toArray(),
                IntStream.range(0, FINE_POINTS)
                        .mapToDouble(i -> rule.weight(i) * density.applyAsDouble(rule.node(i)))
                        .toArray());
    }

    double total() {
        return Arrays.stream(weights).sum();
    }

    /** The rule of a level, for the weight function that this one stands for. */
    GaussRule atLevel(int level) {
        int size = SIZES.get(level);
        List<double[]> basis = new ArrayList<>();
        double[] next = Arrays.stream(weights).map(Math::sqrt).toArray();
        while (basis.size() < size && Matrices.orthonormalise(next, basis, 1e-12)) {
            basis.add(next);
            next = MathArrays.ebeMultiply(nodes, next);
        }
        double[][] matrix = new double[basis.size()][basis.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = Math.max(0, i - 1); j <= i; j++) {
                matrix[i][j] = Matrices.dot(basis.get(i), MathArrays.ebeMultiply(nodes, basis.get(j)));
                matrix[j][i] = matrix[i][j];
            }
        }
        Eigensystem system = Eigensystem.of(matrix);
        double total = total();
        return new GaussRule(
                Arrays.stream(system.values()).map(GaussRule::rounded).toArray(),
                Arrays.stream(system.vectors()[0])
                        .map(first -> total * first * first)
                        .toArray());
    }

    /** A node's last bits must not depend on the machine, since they name its run. */
    private static double rounded(double node) {
        return new BigDecimal(node, new MathContext(9)).doubleValue();
    }
}
