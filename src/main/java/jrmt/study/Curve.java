package jrmt.study;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import jrmt.data.Table;

/** A function that is known at rising points, and taken to be straight between them. */
@SuppressWarnings("ArrayRecordComponent")
record Curve(double[] x, double[] y) {
    static Curve of(Table table, String across, String column) {
        return new Curve(table.values(across), table.values(column));
    }

    /** The values at other points, with {@code outside} for those more than a step beyond the ends. */
    double[] at(double[] points, double outside) {
        double[] values = new double[points.length];
        for (int i = 0; i < values.length; i++) {
            int found = Arrays.binarySearch(x, points[i]);
            int above = Math.max(1, Math.min(x.length - 1, -found - 1));
            double share = (points[i] - x[above - 1]) / (x[above] - x[above - 1]);
            values[i] = found >= 0
                    ? y[found]
                    : share < -1 || share > 2
                            ? outside
                            : y[above - 1] + (y[above] - y[above - 1]) * Math.max(0, Math.min(1, share));
        }
        return values;
    }

    /** The integral of a weight times the curve, by the trapezoidal rule. */
    double integral(DoubleUnaryOperator weight) {
        double sum = 0;
        for (int i = 1; i < x.length; i++) {
            sum += (x[i] - x[i - 1])
                    * (weight.applyAsDouble(x[i]) * y[i] + weight.applyAsDouble(x[i - 1]) * y[i - 1])
                    / 2;
        }
        return sum;
    }
}
