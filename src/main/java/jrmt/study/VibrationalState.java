package jrmt.study;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import jrmt.input.InputException;
import jrmt.math.Eigensystem;
import jrmt.report.Curves;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.util.MathArrays;

/**
 * A vibrational state χ(R) on jrmt's own potential curve U(R) = E(R) + Z1 Z2/R, without rotation:
 * −χ″/2μ + U χ = E χ. The curve is found at even steps in ln R, outwards from the input's separation until the state has
 * died away at both ends. The equation is solved in the basis of sinc functions (Colbert and Miller).
 *
 * @param energies of the levels up to this one, with the nuclear repulsion
 * @param density |χ|² at evenly spaced separations
 */
@SuppressWarnings("ArrayRecordComponent")
record VibrationalState(double[] energies, GaussRule density) {
    /** In ln R. Polynomials through 8 such points interpolate a curve more closely than its points are known. */
    private static final double LOG_STEP = 0.125;

    private static final int POINTS_PER_POLYNOMIAL = 8;
    private static final int GRID_POINTS = 200;

    /** The state has died away where its density is below this share of the peak. */
    private static final double DEAD = 1e-9;

    /** In bohr. A state that reaches beyond these is not bound, for any practical purpose. */
    private static final double[] SEPARATIONS = {0.02, 24};

    /** The electronic energy is a function of the separation. */
    static VibrationalState of(
            DoubleUnaryOperator electronic, double chargeProduct, double start, double reducedMass, int level) {
        NavigableMap<Integer, Double> curve = new TreeMap<>();
        IntToDoubleFunction separation = step -> start * Math.exp(LOG_STEP * step);
        int low = -POINTS_PER_POLYNOMIAL / 2;
        int high = POINTS_PER_POLYNOMIAL / 2;
        while (separation.applyAsDouble(low) > SEPARATIONS[0] && separation.applyAsDouble(high) < SEPARATIONS[1]) {
            for (int step = low; step <= high; step++) {
                curve.computeIfAbsent(step, each -> electronic.applyAsDouble(separation.applyAsDouble(each)));
            }
            VibrationalState state = solve(
                    r -> interpolated(curve, Math.log(r / start) / LOG_STEP) + chargeProduct / r,
                    separation.applyAsDouble(low),
                    separation.applyAsDouble(high),
                    reducedMass,
                    level);
            double[] weights = state.density.weights();
            double least = DEAD * Curves.greatest(weights);
            boolean inside = Math.max(weights[0], weights[1]) < least;
            boolean outside = Math.max(weights[GRID_POINTS - 1], weights[GRID_POINTS - 2]) < least;
            if (inside && outside) {
                return state;
            }
            low -= inside ? 0 : 1;
            high += outside ? 0 : 1;
        }
        throw new InputException(
                "the potential curve of this electronic state has no bound level v = " + level + " inside 24 bohr");
    }

    private static double interpolated(NavigableMap<Integer, Double> curve, double step) {
        int first = Math.max(
                curve.firstKey(),
                Math.min(
                        curve.lastKey() + 1 - POINTS_PER_POLYNOMIAL,
                        (int) Math.floor(step) + 1 - POINTS_PER_POLYNOMIAL / 2));
        Map<Integer, Double> near = curve.subMap(first, first + POINTS_PER_POLYNOMIAL);
        return PolynomialFunctionLagrangeForm.evaluate(
                near.keySet().stream().mapToDouble(Integer::doubleValue).toArray(),
                near.values().stream().mapToDouble(Double::doubleValue).toArray(),
                step);
    }

    private static VibrationalState solve(
            DoubleUnaryOperator potential, double from, double to, double mass, int level) {
        double spacing = (to - from) / (GRID_POINTS - 1);
        double[] grid = IntStream.range(0, GRID_POINTS)
                .mapToDouble(i -> from + i * spacing)
                .toArray();
        double[][] matrix = new double[GRID_POINTS][GRID_POINTS];
        for (int i = 0; i < GRID_POINTS; i++) {
            for (int j = 0; j < GRID_POINTS; j++) {
                double kinetic = i == j ? Math.PI * Math.PI / 6 : ((i - j) % 2 == 0 ? 1.0 : -1.0) / ((i - j) * (i - j));
                matrix[i][j] = kinetic / (mass * spacing * spacing);
            }
            matrix[i][i] += potential.applyAsDouble(grid[i]);
        }
        Eigensystem system = Eigensystem.of(matrix);
        double[] state = system.vector(level);
        return new VibrationalState(
                Arrays.copyOf(system.values(), level + 1), new GaussRule(grid, MathArrays.ebeMultiply(state, state)));
    }
}
