package jrmt.physics;

import org.apiguardian.api.API;

/** s(x) = 35x⁴ − 84x⁵ + 70x⁶ − 20x⁷, which rises from 0 at x = 0 to 1 at x = 1 with three smooth derivatives. */
@API(status = API.Status.INTERNAL)
public final class SmoothStep {
    private SmoothStep() {}

    public static double value(double at) {
        double x = clamped(at);
        return x * x * x * x * (35 + x * (-84 + x * (70 - 20 * x)));
    }

    public static double slope(double at) {
        double x = clamped(at);
        double hump = x * (1 - x);
        return 140 * hump * hump * hump;
    }

    public static double curvature(double at) {
        double x = clamped(at);
        double hump = x * (1 - x);
        return 420 * hump * hump * (1 - 2 * x);
    }

    private static double clamped(double x) {
        return Math.max(0, Math.min(1, x));
    }
}
