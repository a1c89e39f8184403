package jrmt.physics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import jrmt.math.GaussLegendre;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** A waveform given by its electric field. A is its integral, and need not end at zero. */
public final class IntegratedField implements Waveform {
    private static final GaussLegendre RULE = new GaussLegendre(7);

    private final DoubleUnaryOperator field;
    private final double[] cuts;
    private final double[] potentials;

    /** The field must be smooth between the cuts, which run from 0 to the end of the pulse. */
    IntegratedField(DoubleUnaryOperator field, double[] cuts) {
        this.field = field;
        this.cuts = cuts;
        potentials = new double[cuts.length];
        for (int i = 1; i < cuts.length; i++) {
            potentials[i] = potentials[i - 1] - RULE.integrate(field, cuts[i - 1], cuts[i]);
        }
    }

    /** A cubic spline through a table. The pulse starts at the table's first time. */
    public static Waveform tabulated(double[] times, double[] values) {
        double[] cuts = Arrays.stream(times).map(time -> time - times[0]).toArray();
        PolynomialSplineFunction spline = new SplineInterpolator().interpolate(cuts, values);
        return new IntegratedField(spline::value, cuts);
    }

    @Override
    public double duration() {
        return cuts[cuts.length - 1];
    }

    @Override
    public double potential(double time) {
        if (time <= 0 || time >= duration()) {
            return time <= 0 ? 0 : potentials[cuts.length - 1];
        }
        int found = Arrays.binarySearch(cuts, time);
        int panel = found >= 0 ? found : -found - 2;
        return potentials[panel] - RULE.integrate(field, cuts[panel], time);
    }

    @Override
    public double field(double time) {
        return time < 0 || time > duration() ? 0 : field.applyAsDouble(time);
    }
}
