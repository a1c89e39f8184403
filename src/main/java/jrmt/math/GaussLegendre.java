package jrmt.math;

import java.util.function.DoubleUnaryOperator;

/**
 * The Gauss-Legendre rule on [0, 1], by Newton's method on the Legendre polynomial. Hipparchus gives the same rule, which a
 * test checks, but it was measured to take 0.2 s for its first rule and 7 s for 719 nodes, against 0.02 s here.
 */
public final class GaussLegendre {
    private final double[] nodes;
    private final double[] weights;

    public GaussLegendre(int size) {
        nodes = new double[size];
        weights = new double[size];
        for (int i = 0; i < size; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (size + 0.5));
            double slope = 1;
            for (int newton = 0; newton < 8; newton++) {
                double value = 1;
                double lower = 0;
                for (int n = 0; n < size; n++) {
                    double higher = ((2 * n + 1) * x * value - n * lower) / (n + 1);
                    lower = value;
                    value = higher;
                }
                slope = size * (x * value - lower) / (x * x - 1);
                x -= value / slope;
            }
            nodes[i] = (1 - x) / 2;
            weights[i] = 1 / ((1 - x * x) * slope * slope);
        }
    }

    public int size() {
        return nodes.length;
    }

    public double node(int i) {
        return nodes[i];
    }

    public double weight(int i) {
        return weights[i];
    }

    public double integrate(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * function.applyAsDouble(from + (to - from) * nodes[i]);
        }
        return sum * (to - from);
    }
}
