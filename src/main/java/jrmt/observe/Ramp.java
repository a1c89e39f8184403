package jrmt.observe;

import org.apiguardian.api.API;

/**
 * The mask M(r) of the hand-off, which rises from 0 to 1 with three smooth derivatives.
 *
 * @param start the hand-off radius
 * @param interval the time between two cuts
 */
@API(status = API.Status.INTERNAL)
public record Ramp(double start, double width, double interval) {
    public double mask(double radius) {
        double x = Math.max(0, Math.min(1, (radius - start) / width));
        return x * x * x * x * (35 + x * (-84 + x * (70 - 20 * x)));
    }

    /** About where an electron of some speed is taken: the cuts that it meets on the foot, where M = 35 x⁴, sum to 1. */
    double takenAt(double speed) {
        return start + width * Math.min(1, Math.pow(speed * interval / (7 * width), 0.2));
    }
}
