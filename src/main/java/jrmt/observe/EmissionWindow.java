package jrmt.observe;

import java.util.List;
import jrmt.physics.Field;
import jrmt.physics.SmoothStep;

/**
 * The window w(t) of the harmonic spectrum. It lies on the light, so that no delay, wait or padding changes it. It
 * rises as a {@link SmoothStep} over the first quarter of the first stretch of light, and falls over the last quarter of
 * the last.
 */
record EmissionWindow(Field.Interval light, double rise, double fall) {
    static EmissionWindow over(List<Field.Interval> lit) {
        Field.Interval first = lit.get(0);
        Field.Interval last = lit.get(lit.size() - 1);
        return new EmissionWindow(new Field.Interval(first.start(), last.end()), first.length() / 4, last.length() / 4);
    }

    /** w and its first two derivatives. */
    double[] at(double time) {
        boolean rising = time < light.start() + rise;
        double rate = rising ? 1 / rise : -1 / fall;
        double x = rate * (time - (rising ? light.start() : light.end()));
        return new double[] {SmoothStep.value(x), rate * SmoothStep.slope(x), rate * rate * SmoothStep.curvature(x)};
    }
}
