package jrmt.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import jrmt.data.Column;
import jrmt.data.Table;
import jrmt.input.Keys;
import jrmt.math.Matrices;
import jrmt.outer.Sums;
import jrmt.physics.Axis;
import jrmt.physics.Channels;
import jrmt.physics.Gauge;
import jrmt.plan.Plan;

/** The samples of a run so far, on rank 0. */
final class TimeSeries {
    /**
     * The sums over all ranks at one time.
     *
     * @param innerNorm the part of the norm that the slabs do not hold
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Sample(double time, double[] sums, double innerNorm, double innerPopulation, double absorbed) {}

    private static final String PREFIX = "timeseries/";

    private final Plan plan;
    private final Channels channels;
    private final int topWave;
    private final List<String> names = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();

    TimeSeries(Plan plan, Channels channels) {
        this.plan = plan;
        this.channels = channels;
        topWave = channels.waves() - 1;
        names.addAll(List.of("time", "ground_population", "inner_population", "norm", "absorbed", "top_wave", "top_m"));
        for (Axis axis : channels.axes()) {
            List<String> quantities = plan.get(Keys.HARMONICS)
                    ? List.of("field_", "potential_", "dipole_", "velocity_", "acceleration_")
                    : List.of("field_", "potential_");
            quantities.forEach(quantity -> names.add(quantity + axis.letter()));
        }
    }

    void add(Sample sample) {
        double[] sums = sample.sums();
        double norm = sample.innerNorm();
        double inTopWave = 0;
        double inTopM = 0;
        int limitOnM =
                plan.get(Keys.MAX_M) < topWave && !channels.axes().equals(List.of(Axis.Z)) ? plan.get(Keys.MAX_M) : -1;
        for (int channel = 0; channel < channels.size(); channel++) {
            double held = sums[Sums.CHANNEL_NORM + channel];
            norm += held;
            inTopWave += channels.get(channel).l() == topWave ? held : 0;
            inTopM += channels.get(channel).absM() == limitOnM ? held : 0;
        }
        double[] overlap = {sums[Sums.OVERLAP_RE], sums[Sums.OVERLAP_IM]};
        double[] row = Arrays.copyOf(
                new double[] {
                    sample.time(),
                    Matrices.dot(overlap, overlap),
                    sample.innerPopulation(),
                    norm,
                    sample.absorbed(),
                    inTopWave,
                    inTopM
                },
                names.size());
        addVectors(row, sums, norm);
        rows.add(row);
    }

    private void addVectors(double[] row, double[] sums, double norm) {
        double[] field = new double[Axis.COUNT];
        double[] potential = new double[Axis.COUNT];
        plan.field().electric(row[0], field);
        plan.field().potential(row[0], potential);
        for (Axis axis : channels.axes()) {
            int at = names.indexOf("field_" + axis.letter());
            int i = axis.index();
            row[at] = field[i];
            row[at + 1] = potential[i];
            if (plan.get(Keys.HARMONICS)) {
                row[at + 2] = sums[Sums.POSITION + i];
                row[at + 3] = sums[Sums.MOMENTUM + i] + (plan.gauge() == Gauge.VELOCITY ? potential[i] * norm : 0);
                row[at + 4] = sums[Sums.FORCE + i] - field[i] * norm;
            }
        }
    }

    double last(String name) {
        return rows.get(rows.size() - 1)[names.indexOf(name)];
    }

    double[] column(String name) {
        int at = names.indexOf(name);
        return rows.stream().mapToDouble(row -> row[at]).toArray();
    }

    Table table() {
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            columns.add(new Column(name, name.equals("time") || name.matches(".*_[xyz]") ? "a.u." : "1", column(name)));
        }
        return new Table(columns);
    }

    void save(Map<String, double[]> arrays) {
        names.forEach(name -> arrays.put(PREFIX + name, column(name)));
    }

    void restore(Saved saved) {
        rows.clear();
        double[][] columns =
                names.stream().map(name -> saved.get(PREFIX + name)).toArray(double[][]::new);
        rows.addAll(Arrays.asList(Matrices.transpose(columns)));
    }
}
