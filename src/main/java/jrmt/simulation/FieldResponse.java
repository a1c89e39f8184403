package jrmt.simulation;

import java.util.Arrays;
import jrmt.data.SlabValues;
import jrmt.math.Matrices;
import jrmt.outer.Absorber;
import jrmt.outer.RadialGrid;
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
 *
 * The electrons that have left the box count too, as the {@link Outflow} carries them on.
 */
final class FieldResponse implements Observable {
    private static final int LENGTH = Outflow.NORM + 1;
    private static final String SAVED = "outflow/last_take";

    /** A mask that is smaller than this has left too little to be undone. */
    private static final double LEAST_MASK = 1e-100;

    private final RankState state;
    private final Plan plan;
    private double[] lastTake = new double[LENGTH];

    FieldResponse(RankState state) {
        this.state = state;
        plan = state.plan();
    }

    @Override
    public double[] sample() {
        if (!state.numerics().dipole()) {
            return new double[0];
        }
        double[] sums = Arrays.copyOf(state.sums(), 2 * LENGTH);
        System.arraycopy(absorbedInLastStep(), 0, sums, LENGTH, LENGTH);
        return sums;
    }

    /** The moments that the absorber took in the last step: those of the slab with the mask undone, less its own. */
    private double[] absorbedInLastStep() {
        Absorber absorber = state.model().absorber();
        RadialGrid grid = state.grid();
        if (state.step() == 0 || grid.radius(state.share().front()) <= absorber.start()) {
            return new double[LENGTH];
        }
        double[] after = state.outerMoments();
        SlabValues masked =
                state.share().valuesFrom(Math.max(0, grid.pointsWithin(absorber.start()) - RadialGrid.GRANULE));
        double[] inverse = new double[masked.points()];
        for (int point = 0; point < inverse.length; point++) {
            double mask = absorber.mask(
                    grid.radius(masked.first() + point), state.steps().timeStep());
            inverse[point] = 1 / Math.max(LEAST_MASK, mask);
        }
        double[][] rows = Matrices.copy(masked.rows());
        for (double[] row : rows) {
            simdMultiply(row, inverse);
        }
        state.load(new SlabValues(masked.first(), masked.points(), rows));
        double[] taken = state.outerMoments();
        state.load(masked);
        Matrices.addScaled(taken, -1, after);
        return taken;
    }

    private static void simdMultiply(double[] row, double[] factors) {
        for (int point = 0; point < row.length; point++) {
            row[point] *= factors[point];
        }
    }

    /** The moments of all the electrons. The absorber's take is taken to change linearly between two samples. */
    private double[] withOutflow(double[] sums, TimeSeries series) {
        double steps = (double) state.steps().sampleSteps();
        double time = series.last("time");
        Outflow outflow = state.leader().outflow();
        if (lastTake[Outflow.NORM] != 0) {
            outflow.add(time - steps * state.steps().timeStep(), (steps - 1) / 2, lastTake);
        }
        lastTake = Arrays.copyOfRange(sums, LENGTH, 2 * LENGTH);
        outflow.add(time, (steps + 1) / 2, lastTake);
        double[] moments = Arrays.copyOf(sums, LENGTH);
        moments[Outflow.NORM] = series.last("norm");
        Matrices.addScaled(moments, 1, outflow.at(time));
        return moments;
    }

    @Override
    public void save(SavedState saved) {
        saved.put(SAVED, lastTake);
    }

    @Override
    public void restore(SavedState saved) {
        lastTake = saved.has(SAVED) ? saved.get(SAVED) : new double[LENGTH];
    }

    @Override
    public void record(double[] sums, TimeSeries series) {
        double[] field = new double[Axis.COUNT];
        double[] potential = new double[Axis.COUNT];
        plan.field().electric(series.last("time"), field);
        plan.field().potential(series.last("time"), potential);
        double[] all = sums.length > 0 ? withOutflow(sums, series) : sums;
        for (Axis axis : state.channels().axes()) {
            int i = axis.index();
            series.put("field_" + axis.letter(), "a.u.", field[i]);
            series.put("potential_" + axis.letter(), "a.u.", potential[i]);
            if (sums.length > 0) {
                double norm = all[Outflow.NORM];
                // In the length gauge the box has the kinetic momentum, and only the outflow the canonical one.
                double drift = potential[i] * (plan.gauge() == Gauge.VELOCITY ? norm : norm - series.last("norm"));
                series.put("dipole_" + axis.letter(), "a.u.", all[Sums.POSITION + i]);
                series.put("velocity_" + axis.letter(), "a.u.", all[Sums.MOMENTUM + i] + drift);
                series.put("acceleration_" + axis.letter(), "a.u.", all[Sums.FORCE + i] - field[i] * norm);
            }
        }
    }
}
