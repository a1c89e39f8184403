package jrmt.simulation;

import jrmt.cluster.Packet;
import jrmt.math.GaussLegendre;
import jrmt.math.Matrices;
import jrmt.outer.Sums;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.Gauge;
import jrmt.plan.Plan;

/**
 * The electrons that have left the box, as far as the dipole needs them: their norm N, and the sums of their positions
 * X, of their canonical momenta P and of the forces F on them. They go on as a free packet,
 *
 * <pre>
 * dX/dt = P + A N        dP/dt = F        dF/dt = -F/τ
 * </pre>
 *
 * so the three forms of the dipole stay derivatives of one another. The force fades over the time τ in which an electron
 * doubles its distance; dropped at once, it would put a line into the spectrum at the rate of the cuts.
 */
final class Outflow {
    /** The place of the norm in an array of moments. The other places are those of the {@link Sums}. */
    static final int NORM = Sums.CHANNEL_NORM;

    private static final String SAVED = "outflow";
    private static final GaussLegendre RULE = new GaussLegendre(3);

    private final Field field;
    private final Gauge gauge;
    private final double fading;
    private double[] moments = new double[NORM + 1];
    private double time;

    Outflow(Plan plan) {
        field = plan.field();
        gauge = plan.gauge();
        fading = plan.openRadius() / Math.sqrt(2 * plan.needs().binding());
    }

    /** Adds a share of some moments, as the box measures them, at a time no earlier than the last. */
    void add(double now, double share, double[] removed) {
        advance(now);
        Matrices.addScaled(moments, share, removed);
        if (gauge == Gauge.LENGTH) {
            double[] potential = new double[Axis.COUNT];
            field.potential(now, potential);
            for (int i = 0; i < Axis.COUNT; i++) {
                moments[Sums.MOMENTUM + i] -= share * removed[NORM] * potential[i];
            }
        }
    }

    /** The moments at a time no earlier than the last. */
    double[] at(double now) {
        advance(now);
        return moments;
    }

    private void advance(double now) {
        double span = now - time;
        double[] potential = new double[Axis.COUNT];
        for (int node = 0; moments[NORM] != 0 && node < RULE.size(); node++) {
            field.potential(time + span * RULE.node(node), potential);
            for (int i = 0; i < Axis.COUNT; i++) {
                moments[Sums.POSITION + i] += span * RULE.weight(node) * potential[i] * moments[NORM];
            }
        }
        double faded = -Math.expm1(-span / fading);
        for (int i = 0; i < Axis.COUNT; i++) {
            double force = moments[Sums.FORCE + i];
            moments[Sums.POSITION + i] += span * moments[Sums.MOMENTUM + i] + force * fading * (span - fading * faded);
            moments[Sums.MOMENTUM + i] += force * fading * faded;
            moments[Sums.FORCE + i] -= force * faded;
        }
        time = now;
    }

    void save(SavedState state) {
        state.put(SAVED, new Packet().number(time).array(moments).values());
    }

    /** A checkpoint of format 1 has no outflow, so what had left its box by then stays out of the dipole. */
    void restore(SavedState state, double lastSample) {
        time = lastSample;
        moments = new double[NORM + 1];
        if (state.has(SAVED)) {
            Packet.Reader saved = new Packet.Reader(state.get(SAVED));
            time = saved.number();
            moments = saved.array();
        }
    }
}
