package jrmt.physics;

import org.apiguardian.api.API;
import org.hipparchus.special.Beta;

/**
 * A constant field between two ramps. It rises as E = amplitude · I(t/ramp; 8, 8), where I is the regularised incomplete
 * beta function, and falls in the same way. With seven smooth derivatives, a ramp excites next to nothing.
 */
@API(status = API.Status.INTERNAL)
public record StaticField(double amplitude, double ramp, double duration) implements Waveform {
    private static final int ORDER = 8;

    @Override
    public double potential(double time) {
        double t = Math.max(0, Math.min(duration, time));
        return -amplitude * ramp * (area(t / ramp) - area((t - duration + ramp) / ramp));
    }

    @Override
    public double field(double time) {
        return amplitude * step(Math.min(time, duration - time) / ramp, ORDER);
    }

    private static double step(double x, int first) {
        return x <= 0 ? 0 : x >= 1 ? 1 : Beta.regularizedBeta(x, first, ORDER);
    }

    /** The integral of the step from 0 to x. */
    private static double area(double x) {
        return x * step(x, ORDER) - step(x, ORDER + 1) / 2;
    }
}
