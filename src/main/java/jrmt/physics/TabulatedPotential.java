package jrmt.physics;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** A waveform given by a table of A: a cubic spline, less its first value, which no field can tell. */
@API(status = API.Status.INTERNAL)
public final class TabulatedPotential implements Waveform {
    private final PolynomialSplineFunction spline;
    private final PolynomialSplineFunction slope;
    private final double duration;

    /** The pulse starts at the table's first time. */
    public TabulatedPotential(double[] times, double[] values) {
        double[] own = Arrays.stream(times).map(time -> time - times[0]).toArray();
        spline = new SplineInterpolator()
                .interpolate(
                        own,
                        Arrays.stream(values).map(value -> value - values[0]).toArray());
        slope = spline.polynomialSplineDerivative();
        duration = own[own.length - 1];
    }

    @Override
    public double duration() {
        return duration;
    }

    @Override
    public double potential(double time) {
        return spline.value(Math.max(0, Math.min(duration, time)));
    }

    @Override
    public double field(double time) {
        return time < 0 || time > duration ? 0 : -slope.value(time);
    }
}
