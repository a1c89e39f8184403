package jrmt.inner;

import java.util.HashMap;
import java.util.Map;
import jrmt.math.BandMatrix;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import jrmt.physics.Legendre;
import jrmt.physics.Target;
import org.jspecify.annotations.Nullable;

/** The Hamiltonian and the vector operators of a target, in one metric: the paper's appendix A. */
final class Operators {
    private final Target target;
    private final Metric metric;
    private final int waves;
    private final BandMatrix overlap;
    private final BandMatrix radius;
    private final BandMatrix inverseRadius;
    private final BandMatrix inverseSquare;
    private final Map<Integer, BandMatrix> multipoles = new HashMap<>();
    private final Map<Integer, BandMatrix> slopes = new HashMap<>();
    private final Map<Integer, BandMatrix> multipolesOverRadius = new HashMap<>();
    private final Map<Channel, Legendre> legendre = new HashMap<>();

    /** Serves the channels with l below the given number of waves. */
    Operators(Target target, Metric metric, int waves) {
        this.target = target;
        this.metric = metric;
        this.waves = waves;
        overlap = metric.local(r -> 1);
        radius = metric.local(r -> r);
        inverseRadius = metric.local(r -> 1 / r);
        inverseSquare = metric.local(r -> 1 / (r * r));
    }

    Metric metric() {
        return metric;
    }

    BandMatrix overlap() {
        return overlap;
    }

    BandMatrix multipole(int order) {
        return multipoles.computeIfAbsent(order, key -> metric.local(r -> target.multipole(order, r)));
    }

    private BandMatrix slope(int order) {
        return slopes.computeIfAbsent(order, key -> metric.local(r -> target.multipoleSlope(order, r)));
    }

    private BandMatrix multipoleOverRadius(int order) {
        return multipolesOverRadius.computeIfAbsent(order, key -> metric.local(r -> target.multipole(order, r) / r));
    }

    /** The element ⟨one| P_order |other⟩. */
    double legendre(Channel one, int order, Channel other) {
        if (order > one.l() + other.l()) {
            return 0;
        }
        return legendre.computeIfAbsent(other, key -> new Legendre(key, key.l() + waves + 1))
                .element(one, order);
    }

    @Nullable
    BandMatrix identity(Channel one, Channel other, int rows) {
        return one.equals(other) ? overlap : null;
    }

    /** H0 with the monopole alone, which is the same for every m. */
    @Nullable
    BandMatrix central(Channel one, Channel other, int rows) {
        return one.equals(other) ? central(one, rows) : null;
    }

    BandMatrix central(Channel one, int rows) {
        BandMatrix sum = metric.zeros();
        sum.addScaled(1, metric.kinetic(), rows);
        sum.addScaled(one.centrifugal(), inverseSquare, rows);
        sum.addScaled(1, multipole(0), rows);
        return sum;
    }

    @Nullable
    BandMatrix hamiltonian(Channel one, Channel other, int rows) {
        if (!target.mixes(one, other)) {
            return null;
        }
        BandMatrix central = central(one, other, rows);
        BandMatrix sum = central == null ? metric.zeros() : central;
        for (int order = one.l() + other.l(); order >= Math.max(1, Math.abs(one.l() - other.l())); order -= 2) {
            if (target.has(order)) {
                sum.addScaled(legendre(one, order, other), multipole(order), rows);
            }
        }
        return sum;
    }

    /** The radial factor of a vector operator between neighbouring waves; for the force, the monopole's. */
    BandMatrix radial(Quantity quantity, Channel one, Channel other, double factor, int rows) {
        BandMatrix sum = metric.zeros();
        switch (quantity) {
            case POSITION -> sum.addScaled(factor, radius, rows);
            case FORCE -> sum.addScaled(-factor, slope(0), rows);
            case GRADIENT -> {
                sum.addScaled(factor, metric.derivative(), rows);
                sum.addScaled(factor * one.kappa(other), inverseRadius, rows);
            }
        }
        return sum;
    }

    Operator vector(Quantity quantity, Axis axis) {
        return (one, other, rows) -> {
            if (quantity == Quantity.FORCE) {
                return force(axis, one, other, rows);
            }
            double direction = one.direction(axis, other);
            return direction == 0 ? null : radial(quantity, one, other, direction, rows);
        };
    }

    /** -∇V as the commutator [V, ∇], multipole by multipole, which keeps the nuclei's singularity integrable. */
    private @Nullable BandMatrix force(Axis axis, Channel one, Channel other, int rows) {
        BandMatrix sum = metric.zeros();
        boolean coupled = false;
        for (Channel between : Channels.neighbours(one, axis)) {
            if (target.mixes(between, other)) {
                coupled = true;
                double direction = one.direction(axis, between);
                addMultipoles(sum, between, other, -direction, -direction * one.kappa(between), rows);
            }
        }
        for (Channel between : Channels.neighbours(other, axis)) {
            if (target.mixes(between, one)) {
                addMultipoles(sum, between, one, 0, between.direction(axis, other) * between.kappa(other), rows);
            }
        }
        return coupled ? sum : null;
    }

    private void addMultipoles(BandMatrix sum, Channel one, Channel other, double ofSlope, double ofRatio, int rows) {
        for (int order = Math.abs(one.l() - other.l()); order <= one.l() + other.l(); order += 2) {
            if (target.has(order)) {
                double element = legendre(one, order, other);
                sum.addScaled(ofSlope * element, slope(order), rows);
                sum.addScaled(ofRatio * element, multipoleOverRadius(order), rows);
            }
        }
    }
}
