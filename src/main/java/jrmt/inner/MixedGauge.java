package jrmt.inner;

import java.util.function.DoubleUnaryOperator;
import jrmt.math.BandMatrix;
import jrmt.physics.Gauge;
import jrmt.physics.SmoothStep;

/**
 * The gauge of an atom with a frozen core: the length gauge on the core, and the velocity gauge from a radius on.
 *
 * <p>In the velocity gauge every state near the nucleus carries the phase exp(-iA·r), which takes the deep core states
 * and very high ones to represent, and those would set the time step. So the wavefunction is multiplied by
 * exp(iA·r (1 - s)), where s(r) rises smoothly from 0 to 1. With f = r s and n = r/|r|, the coupling becomes, exactly,
 *
 * <pre>
 * D = ½ (A'·p + p·A') + ½ A'² + E·r (1 - s),        A' = ∇(A·n f) = s A + r s' (A·n) n
 * ½ A'² = ½ A² + ½ (s² - 1) A² + ½ (f'² - s²) (A·n)²
 * </pre>
 *
 * Between radial functions u and v of neighbouring waves, the first term is -i A·⟨n⟩ ∫ [½ f' (u v' - u' v) + κ f u v / r²].
 * Where s = 1 all this is the velocity gauge, so the join and the outer region know nothing of it.
 */
final class MixedGauge {
    /**
     * s is 0 inside this share of the radius. A wider rise keeps the largest A' lower, here at 2.3 A, and s starts so
     * flatly that the core may reach some way into it.
     */
    private static final double CORE_SHARE = 0.2;

    private final Metric metric;
    private final double start;
    private final double width;

    /** The radius must lie inside the join's blend zone. */
    MixedGauge(Metric metric, double radius) {
        this.metric = metric;
        start = CORE_SHARE * radius;
        width = radius - start;
    }

    private double share(double r) {
        return SmoothStep.value((r - start) / width);
    }

    /** r s'. */
    private double stretch(double r) {
        return r * SmoothStep.slope((r - start) / width) / width;
    }

    /**
     * The radial factor of the term that is linear in the gauge's own field. For the length gauge it is f, which gives
     * a state of the laboratory its phase in this gauge.
     */
    Operator driven(Gauge gauge) {
        if (gauge == Gauge.LENGTH) {
            return local(r -> r * share(r));
        }
        BandMatrix missing = metric.weightedDerivative(r -> 1 - share(r) - stretch(r));
        BandMatrix turning = metric.local(r -> share(r) / r);
        return (one, other, rows) -> {
            BandMatrix sum = metric.zeros();
            sum.addScaled(1, metric.derivative(), rows);
            sum.addScaled(-1, missing, rows);
            sum.addScaled(one.kappa(other), turning, rows);
            return sum;
        };
    }

    /** What multiplies E·n. */
    Operator nearPosition() {
        return local(r -> r * (1 - share(r)));
    }

    /** What multiplies A². */
    Operator isotropicEnergy() {
        return local(r -> (share(r) * share(r) - 1) / 2);
    }

    /** What multiplies (A·n)². */
    Operator radialEnergy() {
        return local(r -> stretch(r) * (share(r) + stretch(r) / 2));
    }

    /** What multiplies A in A' - A, which the velocity needs. */
    Operator isotropicVelocity() {
        return local(r -> share(r) - 1);
    }

    /** What multiplies (A·n) n there. */
    Operator radialVelocity() {
        return local(this::stretch);
    }

    private Operator local(DoubleUnaryOperator function) {
        BandMatrix matrix = metric.local(function);
        return (one, other, rows) -> matrix;
    }
}
