package jrmt.evolve;

import java.util.Arrays;
import jrmt.math.ComplexVector;
import jrmt.outer.SubStep;

/**
 * How many Taylor terms a step takes, and the weights with which it sums them.
 *
 * <p>A state of energy E is multiplied by P(x) = Σ w_q (-ix)^q / q!, with x = E dt, in place of exp(-ix). The step is
 * stable while |P| ≤ 1 over the whole spectrum, which for weights of 1 means |x| &lt; 3.4 at best. But the spectrum lies
 * almost all on one side of zero, and only its low end holds electrons. The other two schemes use that: their weights
 * are 1 up to the fourth term, and the rest were fitted by linear programming for the least error on the low end, with
 * |P| ≤ 1 from -0.025 X to X. They have X = 10.2 and 13, and are accurate up to 0.33 X and 0.16 X.
 */
public final class TaylorScheme {
    /** One "step" of this gives H times the state. */
    static final TaylorScheme HAMILTONIAN =
            new TaylorScheme("plain", new ComplexVector(new double[] {0, 0}, new double[] {0, 1}));

    public static final TaylorScheme STRETCHED = fitted("stretched", new double[][] {
        {0.9999957227619702, -1.828087394468995e-05},
        {1.0006124264818554, -0.00080546910407965},
        {0.9882591030174548, -0.013653717908887789},
        {0.8923421939417074, 0.07499217313123979},
        {1.2662429007073253, 0.4656242853222393},
        {2.2276775519718273, -0.5240631655076997},
        {0.602117085019685, -1.9620174615665258},
        {-0.6119489424401092, -0.4474792868558914}
    });

    public static final TaylorScheme WIDE = fitted("wide", new double[][] {
        {0.9998492003600246, 1.4744456161051017e-05},
        {0.9996000648270033, -0.00013605651418079656},
        {0.9781813855397993, 0.005646903452815916},
        {1.0140475043944046, 0.19282180071679686},
        {1.782671830138642, 0.08620650992699891},
        {1.5932193054766537, -1.6352959995134242},
        {-0.5764210279416073, -1.412303744146732},
        {-0.41639440788458637, 0.05159595249996731}
    });

    private static final double SEARCH_STEP = 0.01;

    /** A mode that grows by less than this in a step stays harmless for longer than any run. */
    private static final double HARMLESS_GROWTH = 1e-8;

    private final String name;
    private final ComplexVector weights;

    private TaylorScheme(String name, ComplexVector weights) {
        this.name = name;
        this.weights = weights;
    }

    /** The Taylor series itself. */
    public static TaylorScheme plain(int order) {
        double[] ones = new double[order + 1];
        Arrays.fill(ones, 1);
        return new TaylorScheme("plain", ComplexVector.real(ones));
    }

    /** The scheme that the keys taylor_weights and taylor_order name. */
    public static TaylorScheme named(String weights, int order) {
        return weights.equals(STRETCHED.name) ? STRETCHED : weights.equals(WIDE.name) ? WIDE : plain(order);
    }

    /** The series of exp(-H dt). */
    static TaylorScheme imaginaryTime(int order) {
        TaylorScheme scheme = plain(order);
        for (int term = 1; term <= order; term++) {
            scheme.weights.set(
                    term, scheme.weights.im()[term - 1], -scheme.weights.re()[term - 1]);
        }
        return scheme;
    }

    private static TaylorScheme fitted(String name, double[][] lastWeights) {
        ComplexVector weights = plain(4 + lastWeights.length).weights;
        for (int i = 0; i < lastWeights.length; i++) {
            weights.set(5 + i, lastWeights[i][0], lastWeights[i][1]);
        }
        return new TaylorScheme(name, weights);
    }

    public String name() {
        return name;
    }

    public int order() {
        return weights.size() - 1;
    }

    /** Sets up the sub-step that makes term + 1. The sum takes two terms at a time, to halve its memory traffic. */
    void prepare(SubStep step, int term, double timeStep) {
        step.scale = timeStep / (term + 1);
        if ((order() - term) % 2 == 0) {
            step.base = SubStep.Base.NONE;
            return;
        }
        step.base = term == 0 ? SubStep.Base.CURRENT : term == 1 ? SubStep.Base.PREVIOUS : SubStep.Base.SUM;
        step.currentWeightRe = weights.re()[term] - (term == 0 ? 1 : 0);
        step.currentWeightIm = weights.im()[term];
        step.nextWeightRe = weights.re()[term + 1];
        step.nextWeightIm = weights.im()[term + 1];
    }

    /** P(x), as real and imaginary part. */
    double[] factor(double x) {
        double re = weights.re()[order()];
        double im = weights.im()[order()];
        for (int term = order(); term > 0; term--) {
            double turned = im * x / term + weights.re()[term - 1];
            im = -re * x / term + weights.im()[term - 1];
            re = turned;
        }
        return new double[] {re, im};
    }

    /** The longest step that is stable over a spectrum. */
    public double stableStep(SpectralRange range) {
        return Math.min(
                stableUpTo(1) / Math.max(range.highest(), 1e-12), stableUpTo(-1) / Math.max(-range.lowest(), 1e-12));
    }

    private double stableUpTo(int sign) {
        for (double x = SEARCH_STEP; ; x += SEARCH_STEP) {
            double[] factor = factor(sign * x);
            if (Math.hypot(factor[0], factor[1]) > 1 + HARMLESS_GROWTH) {
                return x - SEARCH_STEP;
            }
        }
    }

    /** The longest step with which no state up to an energy gathers more than an error over a duration. */
    public double accurateStep(double energy, double duration, double error) {
        for (double x = 2 * SEARCH_STEP; ; x += SEARCH_STEP) {
            double[] factor = factor(x);
            if (Math.hypot(factor[0] - Math.cos(x), factor[1] + Math.sin(x)) * duration * energy / x > error) {
                return (x - SEARCH_STEP) / energy;
            }
        }
    }
}
