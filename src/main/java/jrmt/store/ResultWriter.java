package jrmt.store;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jrmt.data.Amplitudes;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.data.Table;

/** Lays out results.h5, as docs/output.md describes it. {@link ResultReader} takes things in the same order. */
final class ResultWriter {
    static final String FORMAT = "jrmt results";
    static final int VERSION = 2;

    private final ContentSum sum = new ContentSum();

    private ResultWriter() {}

    static void write(Path path, String input, Results results, double wallSeconds) {
        try (WritableHdfFile file = HdfFile.write(path)) {
            new ResultWriter().fill(file, input, results, wallSeconds);
        }
    }

    private void fill(WritableGroup file, String input, Results results, double wallSeconds) {
        file.putAttribute("format", FORMAT);
        file.putAttribute("format_version", VERSION);
        file.putAttribute("program_version", Version.text());
        file.putDataset("input", sum.add(input));
        lines(file, "warnings", results.warnings());
        Map<String, Double> summary = new LinkedHashMap<>(results.summary());
        summary.put(ResultStore.WALL_SECONDS, wallSeconds);
        numbers(file.putGroup("summary"), summary);
        numbers(file.putGroup("scales"), results.scales());
        boundStates(file.putGroup("bound_states"), results.populations());
        double[] times = new double[results.snapshotTimes().size()];
        for (int i = 0; i < times.length; i++) {
            times[i] = results.snapshotTimes().get(i);
        }
        column(file, new Column("snapshot_times", "au", times));
        names(file, "tables", results.tables().keySet());
        for (Map.Entry<String, Table> table : results.tables().entrySet()) {
            columns(file.putGroup(table.getKey()), table.getValue().columns());
        }
        names(file, "maps", results.maps().keySet());
        for (Map.Entry<String, Field2D> map : results.maps().entrySet()) {
            map(file.putGroup(map.getKey()), map.getValue());
        }
        results.amplitudes().ifPresent(amplitudes -> amplitudes(file.putGroup("amplitudes"), amplitudes));
        file.putAttribute("checksum", sum.value());
    }

    private void numbers(WritableGroup group, Map<String, Double> numbers) {
        names(group, "names", numbers.keySet());
        for (Map.Entry<String, Double> number : numbers.entrySet()) {
            sum.add(new double[] {number.getValue()});
            group.putDataset(number.getKey(), number.getValue()).putAttribute("units", unit(number.getKey()));
        }
    }

    private static String unit(String name) {
        if (name.endsWith("energy") || name.endsWith("potential")) {
            return "hartree";
        }
        if (name.endsWith("duration") || name.endsWith("time")) {
            return "au";
        }
        return name.endsWith("radius") ? "bohr" : name.endsWith("seconds") ? "s" : "1";
    }

    private void boundStates(WritableGroup group, List<Population> populations) {
        List<String> labels = new ArrayList<>();
        double[][] values = new double[3][populations.size()];
        for (Population population : populations) {
            values[0][labels.size()] = population.level().m();
            values[1][labels.size()] = population.level().energy();
            values[2][labels.size()] = population.probability();
            labels.add(population.level().label());
        }
        lines(group, "label", labels);
        columns(
                group,
                List.of(
                        new Column("m", "1", values[0]),
                        new Column("energy", "hartree", values[1]),
                        new Column("population", "1", values[2])));
    }

    private void map(WritableGroup group, Field2D map) {
        columns(group, List.of(map.rows(), map.columns()));
        group.putDataset("values", sum.add(map.values())).putAttribute("units", sum.add(map.unit()));
    }

    private void amplitudes(WritableGroup group, Amplitudes amplitudes) {
        group.putAttribute("convention", sum.add(amplitudes.convention()));
        column(group, new Column("energy", "hartree", amplitudes.energies()));
        group.putDataset("l", sum.add(amplitudes.l())).putAttribute("units", "1");
        group.putDataset("m", sum.add(amplitudes.m())).putAttribute("units", "1");
        group.putDataset("real", sum.add(amplitudes.real())).putAttribute("units", "hartree^-1/2");
        group.putDataset("imaginary", sum.add(amplitudes.imaginary())).putAttribute("units", "hartree^-1/2");
    }

    private void columns(WritableGroup group, List<Column> columns) {
        List<String> names = new ArrayList<>();
        for (Column column : columns) {
            names.add(column.name());
        }
        names(group, "columns", names);
        for (Column column : columns) {
            column(group, column);
        }
    }

    /** The library cannot write an empty array, so an empty column or list is left out. */
    private void column(WritableGroup group, Column column) {
        if (column.values().length > 0) {
            group.putDataset(column.name(), sum.add(column.values())).putAttribute("units", sum.add(column.unit()));
        }
    }

    private void lines(WritableGroup group, String name, List<String> lines) {
        if (!lines.isEmpty()) {
            sum.add(String.join("\n", lines));
            group.putDataset(name, lines.toArray(new String[0]));
        }
    }

    /** HDF5 sorts a group's members by name, so an attribute keeps their order. */
    private void names(WritableGroup group, String attribute, Collection<String> names) {
        if (!names.isEmpty()) {
            group.putAttribute(attribute, sum.add(String.join(" ", names)));
        }
    }
}
