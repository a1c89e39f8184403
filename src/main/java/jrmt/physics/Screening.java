package jrmt.physics;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The short-range part of one centre's potential, -(a1 exp(-a2 s) + a3 s exp(-a4 s) + a5 exp(-a6 s))/s at the distance
 * s from it, and its multipoles about a point a distance a away. With i and k the modified spherical Bessel functions,
 *
 * <pre>
 * exp(-bs)/s = Σ_L (2L + 1) b i_L(b min(r, a)) k_L(b max(r, a)) P_L(cos θ),        k_0(y) = exp(-y)/y,
 * </pre>
 *
 * and exp(-bs) is minus its derivative with respect to b. Only ratios of neighbouring orders are formed, so nothing
 * overflows.
 *
 * @param parameters a1 to a6
 */
@API(status = API.Status.INTERNAL)
public record Screening(List<Double> parameters) {
    /** A term is below the rounding error this many decay lengths from the centre's sphere. */
    private static final double NEGLIGIBLE_DECAY = 50;

    /** Whether the centre is a bare charge. */
    public boolean absent() {
        return parameters.get(0) == 0 && parameters.get(2) == 0 && parameters.get(4) == 0;
    }

    /** The centre on its own. */
    public Atom atom(double charge) {
        return Atom.model(
                charge, parameters.stream().mapToDouble(Double::doubleValue).toArray(), List.of());
    }

    /**
     * Adds the multipoles of a centre at z = position to the values, or their derivatives with respect to r. On the
     * centre's own sphere the derivative jumps, and the mean is taken.
     */
    void addMultipoles(double[] values, double position, double r, boolean slopes) {
        double a = Math.abs(position);
        for (int term = 0; term < 3; term++) {
            double strength = parameters.get(2 * term);
            double decay = parameters.get(2 * term + 1);
            if (strength == 0 || decay * Math.abs(r - a) > NEGLIGIBLE_DECAY) {
                continue;
            }
            double[] series = series(values.length, decay, a, r, term == 1, slopes);
            for (int order = 0; order < values.length; order++) {
                values[order] -= (position < 0 && order % 2 == 1 ? -strength : strength) * series[order];
            }
        }
    }

    private static double[] series(int count, double b, double a, double r, boolean exponential, boolean slopes) {
        double x = b * Math.min(r, a);
        double y = b * Math.max(r, a);
        double[] regular = regularRatios(count, x);
        double product = -Math.expm1(-2 * x) / (2 * x) * Math.exp(x - y) / y;
        double irregular = 1 + 1 / y;
        double[] series = new double[count];
        for (int order = 0; order < count; order++) {
            double yukawa = (2 * order + 1) * b * product;
            double inside = order / x + regular[order];
            double outside = order / y - irregular;
            double value = exponential ? -yukawa / b * (1 + x * inside + y * outside) : yukawa;
            if (slopes) {
                double fromInside = b * inside * value - (exponential ? yukawa * scaledSlope(order, x, inside) : 0);
                double fromOutside = b * outside * value - (exponential ? yukawa * scaledSlope(order, y, outside) : 0);
                value = r < a ? fromInside : r > a ? fromOutside : (fromInside + fromOutside) / 2;
            }
            series[order] = value;
            product *= regular[order] * irregular;
            irregular = 1 / irregular + (2 * order + 3) / y;
        }
        return series;
    }

    /** The derivative of z D(z), where D is a Bessel function's logarithmic derivative, by Bessel's equation. */
    private static double scaledSlope(int order, double z, double logarithmic) {
        return z + order * (order + 1.0) / z - logarithmic - z * logarithmic * logarithmic;
    }

    /** The ratios i_(L+1)/i_L, by the recurrence downwards from an order at which its start is forgotten. */
    private static double[] regularRatios(int count, double x) {
        double[] ratios = new double[count];
        double ratio = 0;
        for (int order = 15 + (int) Math.sqrt((double) count * count + 40 * x); order >= 0; order--) {
            ratio = 1 / ((2 * order + 3) / x + ratio);
            if (order < count) {
                ratios[order] = ratio;
            }
        }
        return ratios;
    }
}
