package jrmt.evolve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;

/**
 * Fits weights such as those of {@link TaylorScheme#STRETCHED} and {@link TaylorScheme#WIDE}: {@code src/build/tool
 * evolve.TaylorWeightFit [X SHARE]}. With P(x) = Σ w_q (-ix)^q / q! and w_0 to w_4 held at 1, it finds the least t for which
 *
 * <pre>
 * |P(x) - exp(-ix)| ≤ t |x|      for x from -0.025 X to SHARE X,
 * |P(x)| ≤ 1 + t / 1000          for x from -0.025 X to X.
 * </pre>
 *
 * So t is the error per radian. The growth that the second line allows is then under 1e-9 a step, and it gives the search a
 * place to start. Each condition confines a complex number to a disc, so the problem is convex and has one minimum. It is
 * found by the method of centres: Newton's method finds the point deepest inside all the discs with t below a bound, and the
 * bound is then lowered.
 */
final class TaylorWeightFit {
    private static final int EXACT_TERMS = 5;
    private static final int FITTED_TERMS = 8;

    /** The unknowns are the real and imaginary part of each fitted weight, and last t. */
    private static final int T = 2 * FITTED_TERMS;

    private static final double NEGATIVE_SHARE = 0.025;
    private static final double GROWTH_PER_ERROR = 1e-3;

    /** P has about six ripples, and this many points find their tops to a thousandth. */
    private static final int POINTS = 800;

    private final List<Disc> discs = new ArrayList<>();

    /** The condition |offset + Σ slope_j unknown_j| ≤ radius + growth t. */
    private record Disc(Complex offset, Complex[] slopes, double radius, double growth) {
        Complex value(double[] unknowns) {
            Complex sum = offset;
            for (int j = 0; j < T; j++) {
                sum = sum.add(slopes[j].multiply(unknowns[j]));
            }
            return sum;
        }

        double limit(double[] unknowns) {
            return radius + growth * unknowns[T];
        }
    }

    /** The weights from the fifth on, and the error per radian that they reach. */
    record Fit(List<Complex> weights, double error) {}

    private TaylorWeightFit(double top, double accurateShare) {
        for (int point = 0; point <= POINTS; point++) {
            double x = top * (-NEGATIVE_SHARE + (1 + NEGATIVE_SHARE) * point / POINTS);
            discs.add(disc(x, Complex.ZERO, 1, GROWTH_PER_ERROR));
        }
        for (int point = 0; point <= POINTS / 4; point++) {
            double x = top * (-NEGATIVE_SHARE + (accurateShare + NEGATIVE_SHARE) * point / (POINTS / 4));
            // Near 0 the exact terms leave no error to speak of, and the disc would be smaller than the rounding.
            if (Math.abs(x) > 0.1) {
                discs.add(disc(x, new Complex(Math.cos(x), -Math.sin(x)), 0, Math.abs(x)));
            }
        }
    }

    public static void main(String[] arguments) {
        double[][] cases = arguments.length == 2
                ? new double[][] {{Double.parseDouble(arguments[0]), Double.parseDouble(arguments[1])}}
                : new double[][] {{10.2, 0.33}, {13, 0.16}};
        for (double[] wanted : cases) {
            Fit fit = fit(wanted[0], wanted[1]);
            System.out.printf("X = %s, error %.3e per radian up to %s X%n", wanted[0], fit.error(), wanted[1]);
            fit.weights().forEach(w -> System.out.println("    {" + w.getReal() + ", " + w.getImaginary() + "},"));
        }
    }

    static Fit fit(double top, double accurateShare) {
        TaylorWeightFit problem = new TaylorWeightFit(top, accurateShare);
        double[] unknowns = new double[T + 1];
        unknowns[T] = Math.pow(1 + top, EXACT_TERMS - 1) / GROWTH_PER_ERROR;
        for (double bound = 2 * unknowns[T]; bound > (1 + 1e-5) * unknowns[T]; ) {
            bound = unknowns[T] + 0.2 * (bound - unknowns[T]);
            unknowns = problem.centre(unknowns, bound);
        }
        double[] found = unknowns;
        return new Fit(
                IntStream.range(0, FITTED_TERMS)
                        .mapToObj(q -> new Complex(found[2 * q], found[2 * q + 1]))
                        .toList(),
                found[T]);
    }

    private static Disc disc(double x, Complex centre, double radius, double growth) {
        Complex offset = centre.negate();
        Complex[] slopes = new Complex[T];
        Complex term = Complex.ONE;
        for (int q = 0; q < EXACT_TERMS + FITTED_TERMS; q++) {
            if (q < EXACT_TERMS) {
                offset = offset.add(term);
            } else {
                slopes[2 * (q - EXACT_TERMS)] = term;
                slopes[2 * (q - EXACT_TERMS) + 1] = term.multiplyPlusI();
            }
            term = term.multiplyMinusI().multiply(x / (q + 1));
        }
        return new Disc(offset, slopes, radius, growth);
    }

    /** Minimises the barrier. A step is halved until it does lower it. */
    private double[] centre(double[] start, double bound) {
        RealVector point = new ArrayRealVector(start);
        for (double gain = 1; gain > 0.01; ) {
            double before = barrier(point.toArray(), bound);
            RealVector step = newtonStep(point.toArray(), bound);
            while (!(barrier(point.add(step).toArray(), bound) <= before)) {
                step = step.mapMultiply(0.5);
            }
            point = point.add(step);
            gain = before - barrier(point.toArray(), bound);
        }
        return point.toArray();
    }

    /** -Σ ln(limit² - |value|²) - N ln(bound - t), for N discs. It is not a number outside a disc. */
    private double barrier(double[] unknowns, double bound) {
        double sum = -discs.size() * Math.log(bound - unknowns[T]);
        for (Disc disc : discs) {
            double size = disc.value(unknowns).norm();
            sum -= Math.log(disc.limit(unknowns) - size) + Math.log(disc.limit(unknowns) + size);
        }
        return sum;
    }

    /** The barrier's Hessian is JᵀJ and its gradient -Jᵀe. Least squares on J loses half the digits that JᵀJ would. */
    private RealVector newtonStep(double[] unknowns, double bound) {
        double[][] rows = new double[3 * discs.size() + 1][T + 1];
        double[] e = new double[rows.length];
        int row = 0;
        for (Disc disc : discs) {
            Complex value = disc.value(unknowns);
            Complex turn = value.conjugate().divide(value.norm());
            double near = disc.limit(unknowns) - value.norm();
            double far = disc.limit(unknowns) + value.norm();
            for (int j = 0; j < T; j++) {
                Complex slope = disc.slopes()[j].multiply(turn);
                rows[row][j] = -slope.getReal() / near;
                rows[row + 1][j] = slope.getReal() / far;
                rows[row + 2][j] = slope.getImaginary() * Math.sqrt(2 / (near * far));
            }
            rows[row][T] = disc.growth() / near;
            rows[row + 1][T] = disc.growth() / far;
            e[row] = 1;
            e[row + 1] = 1;
            row += 3;
        }
        e[row] = Math.sqrt(discs.size());
        rows[row][T] = -e[row] / (bound - unknowns[T]);
        return new QRDecomposition(new Array2DRowRealMatrix(rows, false))
                .getSolver()
                .solve(new ArrayRealVector(e));
    }
}
