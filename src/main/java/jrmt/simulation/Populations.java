package jrmt.simulation;

import java.util.List;
import java.util.Locale;
import jrmt.data.RunFailure;
import jrmt.outer.Sums;
import jrmt.physics.Axis;
import jrmt.physics.Channels;

/** The initial state's population, the norms, and how full the highest l and m are. */
final class Populations implements Observable {
    /** A stable run gains less norm than this. The paper's join keeps the norm only as well as it is resolved. */
    private static final double GROWTH = 1e-6;

    private static final double SURFACE_GROWTH = 1e-2;

    private final RankState state;
    private final int topWave;

    /** The |m| at which the channels are cut off, or -1 if none are. */
    private final int limitOnM;

    /** The l - |m| at which they are cut off. Symmetry may leave only every other value, so the last two count. */
    private final int limitOnNodes;

    Populations(RankState state) {
        this.state = state;
        topWave = state.channels().waves() - 1;
        limitOnNodes = state.numerics().waves().maxPolarNodes();
        int maxM = state.numerics().waves().maxM();
        limitOnM = maxM < topWave && !state.channels().axes().equals(List.of(Axis.Z)) ? maxM : -1;
    }

    @Override
    public double[] sample() {
        double[] sums = state.sums().clone();
        double norm = state.isLeader() ? state.leader().uncountedNorm(sums) : 0;
        double inside = state.isLeader() ? state.leader().owner().population() : 0;
        double inTopWave = 0;
        double inTopM = 0;
        Channels channels = state.channels();
        for (int channel = 0; channel < channels.size(); channel++) {
            double held = sums[Sums.CHANNEL_NORM + channel];
            norm += held;
            inTopWave += channels.get(channel).l() == topWave ? held : 0;
            int m = channels.get(channel).absM();
            boolean lastNodes = limitOnNodes < topWave && channels.get(channel).l() - m >= limitOnNodes - 1;
            inTopM += m == limitOnM || lastNodes ? held : 0;
        }
        return new double[] {sums[Sums.OVERLAP_RE], sums[Sums.OVERLAP_IM], inside, norm, inTopWave, inTopM};
    }

    @Override
    public void record(double[] sums, TimeSeries series) {
        InnerRegion leader = state.leader();
        series.put("ground_population", "1", sums[0] * sums[0] + sums[1] * sums[1]);
        series.put("inner_population", "1", sums[2]);
        series.put("norm", "1", sums[3]);
        series.put("absorbed", "1", leader.absorbed());
        series.put("top_wave", "1", sums[4]);
        series.put("top_m", "1", sums[5]);
        stopIfUnstable(series);
        // With no outer grid, the inner region ends in a wall one spacing beyond its boundary.
        if (state.grid().points() == 0
                && series.last("norm") - series.last("inner_population") > leader.wallThreshold()) {
            leader.noteWall();
        }
    }

    private void stopIfUnstable(TimeSeries series) {
        double total = series.last("norm") + series.last("absorbed");
        boolean surface = state.numerics().basis().surfaceJoin();
        if (total <= 1 + (surface ? SURFACE_GROWTH : GROWTH)) {
            return;
        }
        double stable = state.leader().stableStep();
        double step = state.numerics().steps().length().orElse(stable);
        String cure = surface && step <= stable
                ? "the surface join is unstable in this field; set numerics.join = \"blended\""
                : String.format(
                        Locale.ROOT,
                        "set numerics.time_step to %.3g or less",
                        0.98 * Math.min(stable, step > stable ? step : 0.7 * step));
        throw new RunFailure(
                String.format(Locale.ROOT, "the norm grew to %.8g at t = %.5g: %s", total, series.last("time"), cure));
    }

    @Override
    public void report(Report report) {
        report.number("ground_energy", state.zeroOfEnergy());
        for (String name : List.of("ground_population", "inner_population", "norm", "absorbed")) {
            report.number(name, report.series().last(name));
        }
    }
}
