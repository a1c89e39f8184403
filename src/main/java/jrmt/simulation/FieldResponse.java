package jrmt.simulation;

import java.util.Arrays;
import jrmt.outer.Sums;
import jrmt.physics.Axis;
import jrmt.physics.Gauge;
import jrmt.plan.Plan;

/**
 * The field at each sample and, if harmonics are wanted, the electron's response in three forms:
 *
 * <pre>
 * dipole = ⟨r⟩      velocity = ⟨-i∇⟩ + A (in the velocity gauge)      acceleration = ⟨-∇V⟩ - E
 * </pre>
 */
final class FieldResponse implements Observable {
    private final RankState state;
    private final Plan plan;

    FieldResponse(RankState state) {
        this.state = state;
        plan = state.plan();
    }

    @Override
    public double[] sample() {
        return state.numerics().dipole() ? Arrays.copyOf(state.sums(), Sums.CHANNEL_NORM) : new double[0];
    }

    @Override
    public void record(double[] sums, TimeSeries series) {
        double[] field = new double[Axis.COUNT];
        double[] potential = new double[Axis.COUNT];
        plan.field().electric(series.last("time"), field);
        plan.field().potential(series.last("time"), potential);
        double norm = series.last("norm");
        if (sums.length > 0) {
            state.leader().owner().addCoreMoments(sums, potential, field);
        }
        for (Axis axis : state.channels().axes()) {
            int i = axis.index();
            series.put("field_" + axis.letter(), "a.u.", field[i]);
            series.put("potential_" + axis.letter(), "a.u.", potential[i]);
            if (sums.length > 0) {
                double drift = plan.gauge() == Gauge.VELOCITY ? potential[i] * norm : 0;
                series.put("dipole_" + axis.letter(), "a.u.", sums[Sums.POSITION + i]);
                series.put("velocity_" + axis.letter(), "a.u.", sums[Sums.MOMENTUM + i] + drift);
                series.put("acceleration_" + axis.letter(), "a.u.", sums[Sums.FORCE + i] - field[i] * norm);
            }
        }
    }
}
