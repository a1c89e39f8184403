package jrmt.inner;

import java.util.Arrays;
import jrmt.math.GaussLegendre;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Target;

/**
 * Takes the waves of one symmetry to Gauss-Legendre nodes in cos θ and back. Between waves below L only the multipoles
 * below 2L act, so with 2L nodes the product with the potential is exact, and costs L² where a sum over multipoles
 * costs L³. A molecule with equal centres needs only the nodes of one hemisphere.
 */
final class PolarRule {
    private final Target target;
    private final double[] cosines;
    private final double[][] harmonics;
    private final double[][] weightedByNode;
    private final double[][] polynomials;

    /** Serves the waves with l below the limit, in the symmetry whose lowest wave is given. */
    PolarRule(Target target, Channel lowest, int limit) {
        this.target = target;
        int step = step(target);
        GaussLegendre rule = new GaussLegendre(2 * limit);
        cosines = new double[2 * limit / step];
        Arrays.setAll(cosines, node -> 1 - 2 * rule.node(node));
        harmonics = table(lowest, limit, step);
        weightedByNode = Matrices.transpose(harmonics);
        for (int node = 0; node < cosines.length; node++) {
            Matrices.scale(weightedByNode[node], 2 * step * rule.weight(node));
        }
        polynomials = table(new Channel(0, 0), 2 * limit - 1, step);
        for (int row = 0; row < polynomials.length; row++) {
            Matrices.scale(polynomials[row], 1 / Math.sqrt(row * step + 0.5));
        }
    }

    /** The difference in l between the waves of one symmetry. */
    static int step(Target target) {
        return target.has(1) ? 1 : 2;
    }

    /** The associated Legendre functions with ∫ Θ² d(cos θ) = 1, by their recurrence in l. */
    private double[][] table(Channel lowest, int limit, int step) {
        int m = lowest.absM();
        double norm = Math.sqrt(0.5);
        for (int k = 1; k <= m; k++) {
            norm *= Math.sqrt((2 * k + 1.0) / (2 * k));
        }
        double[] lower = new double[cosines.length];
        double[] value = new double[cosines.length];
        for (int node = 0; node < cosines.length; node++) {
            value[node] = norm * Math.pow(1 - cosines[node] * cosines[node], m / 2.0);
        }
        double[][] table = new double[(limit - lowest.l() + step - 1) / step][];
        double below = 0;
        for (int l = m; l < limit; l++) {
            if (l >= lowest.l() && (l - lowest.l()) % step == 0) {
                table[(l - lowest.l()) / step] = value.clone();
            }
            double above = new Channel(l + 1, m).direction(Axis.Z, new Channel(l, m));
            for (int node = 0; node < cosines.length; node++) {
                lower[node] = (cosines[node] * value[node] - below * lower[node]) / above;
            }
            double[] higher = lower;
            lower = value;
            value = higher;
            below = above;
        }
        return table;
    }

    int waves() {
        return harmonics.length;
    }

    double[] cosines() {
        return cosines;
    }

    /** The waves of some functions, given a row of values on the nodes for each. */
    double[][] toWaves(double[][] values) {
        return Matrices.product(values, weightedByNode);
    }

    /** The waves of V times some functions on a sphere, given a row of waves for each. */
    double[][] timesPotential(double[][] functions, double r, boolean withMonopole) {
        int step = step(target);
        double[] multipoles = target.multipoles(step * polynomials.length, r);
        double[] potential = new double[cosines.length];
        for (int row = withMonopole ? 0 : 1; row < polynomials.length; row++) {
            Matrices.addScaled(potential, multipoles[step * row], polynomials[row]);
        }
        double[][] values = Matrices.product(functions, harmonics);
        for (double[] row : values) {
            for (int node = 0; node < row.length; node++) {
                row[node] *= potential[node];
            }
        }
        return toWaves(values);
    }
}
