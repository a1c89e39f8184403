package jrmt.run;

import java.util.List;
import java.util.stream.IntStream;
import jrmt.data.Column;
import jrmt.data.SlabValues;
import jrmt.data.Table;
import jrmt.simulation.Observable;
import jrmt.simulation.RankState;
import jrmt.simulation.Report;
import jrmt.simulation.SavedState;
import jrmt.simulation.TimeSeries;

/** An observable that is not part of jrmt: the outer region's ⟨r⟩ over time, and its density at the end of the pulse. */
public final class OuterRadius implements Observable {
    private final RankState state;
    private double largest;
    private double[] density = {};

    public OuterRadius(RankState state) {
        this.state = state;
    }

    private double[] ownDensity() {
        SlabValues slab = state.outerValues();
        double[] own = new double[state.grid().points()];
        for (double[] row : slab.rows()) {
            for (int point = 0; point < row.length; point++) {
                own[slab.first() + point] += row[point] * row[point];
            }
        }
        return own;
    }

    @Override
    public double[] sample() {
        double[] own = ownDensity();
        return new double[] {
            IntStream.range(0, own.length)
                    .mapToDouble(point -> state.grid().radius(point) * own[point])
                    .sum()
        };
    }

    @Override
    public void record(double[] sums, TimeSeries series) {
        series.put("outer_radius", "bohr", sums[0]);
        largest = Math.max(largest, sums[0]);
    }

    @Override
    public boolean isDue(long step) {
        return step == state.pulseSteps();
    }

    @Override
    public double act() {
        density = state.ranks().sum(ownDensity());
        return 1;
    }

    @Override
    public void save(SavedState saved) {
        saved.put("outer_radius/largest", largest);
        saved.put("outer_radius/density", density);
    }

    @Override
    public void restore(SavedState saved) {
        if (state.isLeader()) {
            largest = saved.get("outer_radius/largest")[0];
            density = saved.get("outer_radius/density");
        }
    }

    @Override
    public void report(Report report) {
        report.number("largest_outer_radius", largest);
        report.table("radial_density", new Table(List.of(new Column("density", "1", density))));
    }
}
