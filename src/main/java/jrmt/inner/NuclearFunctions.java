package jrmt.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.math.BSplines.Values;
import jrmt.math.BandMatrix;
import jrmt.math.Cholesky;
import jrmt.physics.Channel;
import jrmt.physics.Target;

/**
 * Slater functions ρ^|m| z^k exp(-ζs) on the nuclei, in waves and splines about the origin. Here s is the distance from
 * a nucleus, z its part along the axis and ρ that across it. Equal nuclei share each function with the parity of the
 * symmetry. What these add to smooth functions is the cusp, times the powers of z that the phase exp(-iA·r) gives it.
 */
final class NuclearFunctions {
    /**
     * The exponents ζ, over the nuclear charge, for each |m| + k. The first is hydrogen's own. The others let the cusp
     * adjust to the state's energy, and high powers start steeper so that they stay on the nucleus.
     */
    private static final double[][] EXPONENTS = {{1, 2, 4}, {1, 2.5}, {1.5, 3}, {2}, {2}};

    /** A weaker second nucleus also needs a function this much wider than the first. */
    private static final double WEAKER_NUCLEUS = 0.5;

    private record Slater(double position, int power, double exponent) {}

    private final Target target;
    private final Channel lowest;
    private final List<Slater> functions = new ArrayList<>();

    /** The functions of the symmetry whose lowest wave is given. States of high |m| feel no cusp, and have none. */
    NuclearFunctions(Target target, Channel lowest) {
        this.target = target;
        this.lowest = lowest;
        for (int side : target.has(1) ? new int[] {1, -1} : new int[] {1}) {
            for (int power = 0; lowest.absM() + power < EXPONENTS.length; power++) {
                for (double exponent : EXPONENTS[lowest.absM() + power]) {
                    functions.add(new Slater(side * target.offset(), power, exponent * target.nuclearCharge()));
                }
            }
            if (target.has(1) && lowest.absM() == 0) {
                functions.add(new Slater(side * target.offset(), 0, WEAKER_NUCLEUS * target.nuclearCharge()));
            }
        }
    }

    int size() {
        return functions.size();
    }

    /** The least-squares coefficients, by wave, spline and function. A wave has only the splines of its own range. */
    double[][][] projected(List<BlochProblem.Wave> waves, Metric metric, BandMatrix overlap, CuspIntegrals integrals) {
        double[][][] coefficients = new double[waves.size()][][];
        Arrays.setAll(coefficients, wave -> new double[waves.get(wave).to()][size()]);
        if (functions.isEmpty()) {
            return coefficients;
        }
        for (Metric.Node node : metric.nodes()) {
            Values at = node.functions();
            int count = waves.size();
            while (waves.get(count - 1).to() <= at.first()
                    || waves.get(count - 1).from() >= at.first() + at.values().length) {
                count--;
            }
            PolarRule rule =
                    integrals.rule(lowest, waves.get(count - 1).channel().l() + 1);
            double[][] byWave = rule.toWaves(onSphere(node.radius(), rule.cosines()));
            for (int wave = 0; wave < count; wave++) {
                CuspIntegrals.spread(coefficients[wave], node, at.values(), 1, byWave, wave);
            }
        }
        for (int wave = 0; wave < coefficients.length; wave++) {
            solve(coefficients[wave], waves.get(wave), overlap);
        }
        return coefficients;
    }

    /** r times each function, at some polar angles. */
    private double[][] onSphere(double r, double[] cosines) {
        double[][] values = new double[size()][cosines.length];
        double parity = (lowest.l() - lowest.absM()) % 2 == 0 ? 1 : -1;
        for (int node = 0; node < cosines.length; node++) {
            double across = r * Math.sqrt(1 - cosines[node] * cosines[node]);
            double factor = r * Math.pow(across, lowest.absM());
            for (int j = 0; j < values.length; j++) {
                double mirrored = target.has(1) ? 0 : parity * value(functions.get(j), across, -r * cosines[node]);
                values[j][node] = factor * (value(functions.get(j), across, r * cosines[node]) + mirrored);
            }
        }
        return values;
    }

    private static double value(Slater function, double across, double along) {
        double z = along - function.position();
        double value = Math.exp(-function.exponent() * Math.sqrt(across * across + z * z));
        for (int power = 0; power < function.power(); power++) {
            value *= z;
        }
        return value;
    }

    /** Turns a wave's integrals with the splines into its coefficients. */
    private static void solve(double[][] rows, BlochProblem.Wave wave, BandMatrix overlap) {
        double[][] matrix = new double[wave.size()][wave.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = overlap.get(wave.from() + i, wave.from() + j);
            }
        }
        Cholesky factor = new Cholesky(matrix);
        factor.backward(factor.forward(Arrays.copyOfRange(rows, wave.from(), wave.to())));
        for (int i = 0; i < wave.from(); i++) {
            Arrays.fill(rows[i], 0);
        }
    }
}
