package jrmt.inner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jrmt.math.BSplines.Values;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Target;

/**
 * The matrix elements of the potential and the force that involve the cusp waves of a {@link Contraction}. There may be
 * a thousand of those waves, but only a few functions have them, and only near the nuclei's sphere. So V is applied to
 * those functions sphere by sphere, with a {@link PolarRule}. The force takes the weak form
 *
 * <pre>
 * ⟨u| -∇V |v⟩ = ⟨u| V |∇v⟩ + ⟨∇u| V |v⟩
 * </pre>
 *
 * which has no surface term, because cusp waves vanish at the boundary.
 */
final class CuspIntegrals {
    /** Rules come in sizes that grow by this factor, so that a few serve all spheres and little work is wasted. */
    private static final double RULE_GROWTH = 1.4;

    private final Target target;
    private final Metric metric;
    private final int topLimit;
    private final int step;
    private final Map<List<Integer>, PolarRule> rules = new HashMap<>();

    /** Serves the waves with l below the given number. */
    CuspIntegrals(Target target, Metric metric, int waves) {
        this.target = target;
        this.metric = metric;
        topLimit = waves + 2;
        step = PolarRule.step(target);
    }

    /** A rule for at least the waves below a limit, in the symmetry whose lowest wave is given. */
    PolarRule rule(Channel lowest, int limit) {
        int size = topLimit;
        while (size / RULE_GROWTH >= limit + 1) {
            size = (int) (size / RULE_GROWTH);
        }
        return rules.computeIfAbsent(
                List.of(lowest.l(), lowest.absM(), size), key -> new PolarRule(target, lowest, key.get(2)));
    }

    /** The part of H0 between the primitives that their open waves alone do not give. */
    double[][] hamiltonian(States states, Operators operators) {
        double[][] matrix = new double[states.primitives()][states.primitives()];
        if (states.open() == states.waves().size()) {
            return matrix;
        }
        double[][][] applied = zeros(states, states);
        for (Metric.Node node : metric.nodes()) {
            int limit = limit(states, node);
            if (limit > 0) {
                PolarRule rule = rule(states.waves().get(0), limit);
                double[][] product =
                        rule.timesPotential(cusp(states, rule, node.functions(), 1, 0), node.radius(), false);
                for (int wave = 0; wave < Math.min(rule.waves(), applied.length); wave++) {
                    spread(applied[wave], node, node.functions().values(), 1, product, wave);
                }
            }
        }
        addOverlaps(matrix, states, applied, 0, states.open(), states);
        addTranspose(matrix, Matrices.copy(matrix));
        for (int wave = states.open(); wave < applied.length; wave++) {
            operators
                    .central(states.waves().get(wave), applied[wave].length)
                    .addTimes(applied[wave], states.coefficients()[wave]);
        }
        addOverlaps(matrix, states, applied, states.open(), applied.length, states);
        return matrix;
    }

    /** Adds the part of the force between two sets of primitives that their open waves alone do not give. */
    void addForce(double[][] matrix, Axis axis, States left, States right) {
        addForceOnCusp(matrix, axis, left, left.waves().size(), right);
        double[][] other = new double[right.primitives()][left.primitives()];
        addForceOnCusp(other, axis, right, right.open(), left);
        addTranspose(matrix, other);
    }

    private void addForceOnCusp(double[][] matrix, Axis axis, States bra, int braWaves, States ket) {
        if (ket.open() == ket.waves().size()) {
            return;
        }
        double[][][] applied = zeros(bra, ket);
        for (Metric.Node node : metric.nodes()) {
            int limit = limit(ket, node);
            if (limit > 0) {
                addForceAt(applied, node, axis, bra, ket, limit + 2);
            }
        }
        addOverlaps(matrix, bra, applied, 0, braWaves, ket);
    }

    private void addForceAt(double[][][] applied, Metric.Node node, Axis axis, States bra, States ket, int limit) {
        Channel ketLowest = ket.waves().get(0);
        PolarRule ketRule = rule(ketLowest, limit);
        PolarRule braRule = rule(bra.waves().get(0), limit);
        Values at = node.functions();
        double[][] values = cusp(ket, ketRule, at, 1, 0);
        double[][] slopes = cusp(ket, ketRule, at, 0, 1);
        double[][] product = ketRule.timesPotential(values, node.radius(), true);
        double[][] gradient = new double[values.length][braRule.waves()];
        int waves = Math.min(braRule.waves(), applied.length);
        for (int wave = 0; wave < braRule.waves(); wave++) {
            Channel own = new Channel(
                    bra.waves().get(0).l() + step * wave, bra.waves().get(0).m());
            for (int l = own.l() - 1; l <= own.l() + 1; l += 2) {
                Channel other = new Channel(l, ketLowest.m());
                int source = (l - ketLowest.l()) / step;
                if (l < ketLowest.l() || source >= ketRule.waves()) {
                    continue;
                }
                double direction = own.direction(axis, other);
                double turning = own.kappa(other) / node.radius();
                for (int j = 0; j < values.length; j++) {
                    gradient[j][wave] += direction * (slopes[j][source] + turning * values[j][source]);
                }
                if (wave < waves) {
                    spread(applied[wave], node, at.slopes(), direction, product, source);
                    spread(applied[wave], node, at.values(), -direction * turning, product, source);
                }
            }
        }
        double[][] onGradient = braRule.timesPotential(gradient, node.radius(), true);
        for (int wave = 0; wave < waves; wave++) {
            spread(applied[wave], node, at.values(), 1, onGradient, wave);
        }
    }

    /** One more than the highest l among the cusp waves that do not vanish at a node, or 0 if all do. */
    private static int limit(States states, Metric.Node node) {
        Values at = node.functions();
        for (int wave = states.waves().size() - 1; wave >= states.open(); wave--) {
            double[][] rows = states.coefficients()[wave];
            for (int i = Math.max(0, at.first()); i < Math.min(rows.length, at.first() + at.values().length); i++) {
                if (rows[i][0] != 0) {
                    return states.waves().get(wave).l() + 1;
                }
            }
        }
        return 0;
    }

    /** A mixture of the values and the slopes of the cusp waves at a node, with a row for each function. */
    private static double[][] cusp(States states, PolarRule rule, Values at, double ofValue, double ofSlope) {
        double[][] functions = new double[Matrices.columns(states.coefficients()[states.open()])][rule.waves()];
        for (int wave = states.open();
                wave < Math.min(rule.waves(), states.waves().size());
                wave++) {
            double[][] rows = states.coefficients()[wave];
            for (int i = Math.max(0, -at.first()); i < Math.min(at.values().length, rows.length - at.first()); i++) {
                double factor = ofValue * at.values()[i] + ofSlope * at.slopes()[i];
                for (int j = 0; j < functions.length; j++) {
                    functions[j][wave] += factor * rows[at.first() + i][j];
                }
            }
        }
        return functions;
    }

    /** Adds a node's share of the integrals of the splines, or their slopes, with one wave of some functions. */
    static void spread(
            double[][] sums, Metric.Node node, double[] splines, double factor, double[][] functions, int wave) {
        int first = node.functions().first();
        for (int i = Math.max(0, -first); i < Math.min(splines.length, sums.length - first); i++) {
            double weight = factor * node.weight() * splines[i];
            for (int j = 0; j < functions.length; j++) {
                sums[first + i][j] += weight * functions[j][wave];
            }
        }
    }

    /** Room for the integrals of each spline in each of the bra's waves with the ket's functions on the nuclei. */
    private static double[][][] zeros(States bra, States ket) {
        double[][][] zeros = new double[bra.waves().size()][][];
        for (int wave = 0; wave < zeros.length; wave++) {
            zeros[wave] = new double[bra.coefficients()[wave].length][Matrices.columns(ket.coefficients()[ket.open()])];
        }
        return zeros;
    }

    private static void addOverlaps(double[][] matrix, States bra, double[][][] applied, int from, int to, States ket) {
        for (int wave = from; wave < to; wave++) {
            bra.addProduct(matrix, wave, applied[wave], ket, ket.open());
        }
    }

    private static void addTranspose(double[][] sum, double[][] matrix) {
        double[][] transposed = Matrices.transpose(matrix);
        for (int row = 0; row < sum.length; row++) {
            Matrices.addScaled(sum[row], 1, transposed[row]);
        }
    }
}
