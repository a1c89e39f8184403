package jrmt.physics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/**
 * One electron in the central potential -Z(r)/r, where the screened charge Z(r) tends to the ion's.
 *
 * @param coreStates the occupied states that are removed from the electron's space
 * @param occupied the states that other electrons fill, whether they are removed or kept
 */
public record Atom(DoubleUnaryOperator screened, double charge, List<StateLabel> coreStates, List<StateLabel> occupied)
        implements Target {
    /** A table whose -r V(r) ends below this has no Coulomb tail. */
    public static final double NO_TAIL = 1e-3;

    /** An atom whose occupied states are removed. */
    public Atom(DoubleUnaryOperator screened, double charge, List<StateLabel> coreStates) {
        this(new ScreenedCharge(screened, charge, new double[0]), charge, coreStates, coreStates);
    }

    /** Z(r) of a bare nucleus, whose levels are known. */
    private record Bare(double charge) implements DoubleUnaryOperator {
        @Override
        public double applyAsDouble(double r) {
            return charge;
        }
    }

    /** A bare nucleus. */
    public static Atom hydrogenLike(double charge) {
        return new Atom(new Bare(charge), charge, List.of(), List.of());
    }

    /** Z(r) = charge + a1 exp(-a2 r) + a3 r exp(-a4 r) + a5 exp(-a6 r), the form of Tong and Lin. */
    public static Atom model(double charge, double[] a, List<StateLabel> coreStates) {
        if (a[0] == 0 && a[2] == 0 && a[4] == 0) {
            return new Atom(new Bare(charge), charge, coreStates, coreStates);
        }
        return new Atom(
                r -> charge + a[0] * Math.exp(-a[1] * r) + a[2] * r * Math.exp(-a[3] * r) + a[4] * Math.exp(-a[5] * r),
                charge,
                coreStates);
    }

    /** Interpolates -r V(r) by a cubic spline. Below the table it goes on as a line, and beyond it as a constant. */
    public static Atom tabulated(double[] radii, double[] potential, List<StateLabel> coreStates) {
        double[] products = new double[radii.length];
        Arrays.setAll(products, i -> radii[i] * potential[i]);
        return tabulatedTimesRadius(radii, products, coreStates);
    }

    /** The same for a table of r V(r). */
    public static Atom tabulatedTimesRadius(double[] radii, double[] products, List<StateLabel> coreStates) {
        int last = radii.length - 1;
        double[] charges = Arrays.stream(products).map(product -> -product).toArray();
        PolynomialSplineFunction spline = new SplineInterpolator().interpolate(radii, charges);
        double slope = (charges[1] - charges[0]) / (radii[1] - radii[0]);
        double tail = Math.abs(charges[last]) < NO_TAIL ? 0 : charges[last];
        DoubleUnaryOperator function =
                r -> r < radii[0] ? charges[0] + slope * (r - radii[0]) : r > radii[last] ? tail : spline.value(r);
        return new Atom(new ScreenedCharge(function, tail, radii), tail, coreStates, coreStates);
    }

    /** The same atom, with its occupied states left in the electron's space. */
    public Atom withCoreKept() {
        return new Atom(screened, charge, List.of(), occupied);
    }

    @Override
    public double offset() {
        return 0;
    }

    /** A well that is finite at the origin has the momentum of its lowest state in place of a charge. */
    @Override
    public double nuclearCharge() {
        double lowest = screened instanceof ScreenedCharge known ? Math.sqrt(2 * known.binding(1, 0)) : 0;
        return Math.max(lowest, Math.max(charge, screened.applyAsDouble(0)));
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

    @Override
    public double roughBinding(StateLabel state) {
        double coulomb = charge * charge / (2.0 * state.n() * state.n());
        double solved = screened instanceof ScreenedCharge known ? known.binding(state.n(), state.l()) : 0;
        return solved > 0 ? solved : coulomb;
    }

    @Override
    public double leastBinding() {
        return screened instanceof ScreenedCharge known ? known.leastBinding() : 0;
    }

    @Override
    public double tailRadius() {
        return screened instanceof ScreenedCharge known ? known.tailRadius() : 0;
    }

    @Override
    public double structureRadius() {
        return screened instanceof ScreenedCharge known ? known.structureRadius() : 0;
    }

    @Override
    public double roughness(double from, double to, double step) {
        return screened instanceof ScreenedCharge known ? known.roughness(from, to, step) : 0;
    }
}
