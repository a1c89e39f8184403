package jrmt.physics;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** One electron in the central potential -Z(r)/r, where the screened charge Z(r) tends to the ion's. */
public record Atom(DoubleUnaryOperator screened, double charge, List<StateLabel> coreStates) implements Target {
    /** A bare nucleus. */
    public static Atom hydrogenLike(double charge) {
        return new Atom(r -> charge, charge, List.of());
    }

    /** Z(r) = charge + a1 exp(-a2 r) + a3 r exp(-a4 r) + a5 exp(-a6 r), the form of Tong and Lin. */
    public static Atom model(double charge, double[] a, List<StateLabel> coreStates) {
        return new Atom(
                r -> charge + a[0] * Math.exp(-a[1] * r) + a[2] * r * Math.exp(-a[3] * r) + a[4] * Math.exp(-a[5] * r),
                charge,
                coreStates);
    }

    /** Interpolates -r V(r) by a cubic spline. Below the table it goes on as a line, and beyond it as a constant. */
    public static Atom tabulated(double[] radii, double[] potential, List<StateLabel> coreStates) {
        int last = radii.length - 1;
        double[] charges = new double[radii.length];
        for (int i = 0; i <= last; i++) {
            charges[i] = -radii[i] * potential[i];
        }
        PolynomialSplineFunction spline = new SplineInterpolator().interpolate(radii, charges);
        double slope = (charges[1] - charges[0]) / (radii[1] - radii[0]);
        return new Atom(
                r -> r < radii[0] ? charges[0] + slope * (r - radii[0]) : spline.value(Math.min(r, radii[last])),
                charges[last],
                coreStates);
    }

    @Override
    public double offset() {
        return 0;
    }

    @Override
    public double nuclearCharge() {
        return Math.max(charge, screened.applyAsDouble(0));
    }

    @Override
    public boolean has(int order) {
        return order == 0;
    }

    @Override
    public double multipole(int order, double r) {
        return order == 0 ? -screened.applyAsDouble(r) / r : 0;
    }

    @Override
    public double multipoleSlope(int order, double r) {
        double step = 1e-5 * r;
        double change = screened.applyAsDouble(r + step) - screened.applyAsDouble(r - step);
        return order == 0 ? (screened.applyAsDouble(r) / r - change / (2 * step)) / r : 0;
    }

    /** Bisects on the Bohr-Sommerfeld condition with Langer's barrier, which is exact for a bare nucleus. */
    @Override
    public double roughBinding(StateLabel state) {
        double high = nuclearCharge() * nuclearCharge() / (2.0 * state.n() * state.n());
        double low = Math.max(1e-4 * high, charge * charge / (2.0 * state.n() * state.n()));
        while (high > 1.001 * low) {
            double binding = Math.sqrt(low * high);
            if (action(binding, state.l()) > Math.PI * (state.n() - state.l() - 0.5)) {
                low = binding;
            } else {
                high = binding;
            }
        }
        return high;
    }

    private double action(double binding, int l) {
        double step = 0.01;
        double sum = 0;
        for (double r = 0.01 / nuclearCharge(); r < nuclearCharge() / binding; r *= Math.exp(step)) {
            sum += step * Math.sqrt(Math.max(0, -2 * r * r * (binding + multipole(0, r)) - (l + 0.5) * (l + 0.5)));
        }
        return sum;
    }
}
