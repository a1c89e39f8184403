package jrmt.math;

import java.util.Arrays;

/** B-splines on a knot sequence that is clamped at both ends. A knot given twice counts twice. */
public final class BSplines {
    /** The splines that do not vanish at one point: numbers {@code first} onwards. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Values(int first, double[] values, double[] slopes) {}

    private final int order;
    private final double[] knots;

    /** Takes the knots in rising order, with each end given once. The order is the degree plus one. */
    public BSplines(double[] breaks, int order) {
        this.order = order;
        knots = new double[breaks.length + 2 * (order - 1)];
        Arrays.fill(knots, 0, order, breaks[0]);
        System.arraycopy(breaks, 0, knots, order - 1, breaks.length);
        Arrays.fill(knots, knots.length - order, knots.length, breaks[breaks.length - 1]);
    }

    public int order() {
        return order;
    }

    public int size() {
        return knots.length - order;
    }

    /** The mean of a spline's interior knots. */
    public double centre(int spline) {
        double sum = 0;
        for (int i = 1; i < order; i++) {
            sum += knots[spline + i];
        }
        return sum / (order - 1);
    }

    public double end(int spline) {
        return knots[spline + order];
    }

    /** Evaluates by the Cox-de Boor recurrence. */
    public Values at(double x) {
        int span = span(x);
        double[] values = new double[order];
        double[] slopes = new double[order];
        values[0] = 1;
        for (int degree = 1; degree < order; degree++) {
            double carried = 0;
            double lastShare = 0;
            for (int i = 0; i < degree; i++) {
                double left = knots[span + 1 + i - degree];
                double right = knots[span + 1 + i];
                double share = values[i] / (right - left);
                values[i] = carried + (right - x) * share;
                carried = (x - left) * share;
                slopes[i] = degree * (lastShare - share);
                lastShare = share;
            }
            values[degree] = carried;
            slopes[degree] = degree * lastShare;
        }
        return new Values(span - order + 1, values, slopes);
    }

    private int span(double x) {
        int low = order - 1;
        int high = size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (knots[middle] <= x) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
