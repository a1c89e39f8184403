package jrmt.store;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jrmt.data.Amplitudes;
import jrmt.data.BoundLevel;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.input.Input;
import jrmt.input.InputException;

/** Reads what {@link ResultWriter} wrote, and checks its sum. */
final class ResultReader {
    private final ContentSum sum = new ContentSum();

    private ResultReader() {}

    static StoredResult read(Path path) {
        try (HdfFile file = new HdfFile(path)) {
            if (!ResultWriter.FORMAT.equals(file.getAttribute("format").getData())) {
                throw new InputException(path + " is not a result of jrmt");
            }
            int version = ((Number) file.getAttribute("format_version").getData()).intValue();
            if (version < 1 || version > ResultWriter.VERSION) {
                throw new InputException(
                        path + " has format version " + version + ", but this jrmt reads versions up to "
                                + ResultWriter.VERSION + "; use the jrmt that wrote it, or a newer one");
            }
            return new ResultReader().content(file);
        } catch (InputException understood) {
            throw understood;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError damage) {
            throw new InputException(path + " is damaged or cut short; make it again with jrmt resume or jrmt run");
        }
    }

    private StoredResult content(HdfFile file) {
        String input = sum.add((String) file.getDatasetByPath("input").getData());
        List<String> warnings = lines(file, "warnings");
        Map<String, Double> summary = numbers(group(file, "summary"));
        double wallSeconds = Objects.requireNonNull(summary.remove(ResultStore.WALL_SECONDS));
        Map<String, Double> scales = numbers(group(file, "scales"));
        List<Population> populations = boundStates(group(file, "bound_states"));
        List<Double> times =
                Arrays.stream(column(file, "snapshot_times").values()).boxed().toList();
        Map<String, Table> tables = new LinkedHashMap<>();
        for (String name : names(file, "tables")) {
            tables.put(name, new Table(columns(group(file, name))));
        }
        Map<String, Field2D> maps = new LinkedHashMap<>();
        for (String name : names(file, "maps")) {
            maps.put(name, map(group(file, name)));
        }
        Optional<Amplitudes> amplitudes = file.getChildren().get("amplitudes") instanceof Group group
                ? Optional.of(amplitudes(group))
                : Optional.empty();
        if (sum.value() != ((Number) file.getAttribute("checksum").getData()).longValue()) {
            throw new IllegalStateException("the checksum differs");
        }
        Results results = new Results(summary, scales, tables, maps, times, populations, warnings, amplitudes);
        return new StoredResult(Input.parse(input), results, wallSeconds);
    }

    private Map<String, Double> numbers(Group group) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (String name : names(group, "names")) {
            double value = (Double) group.getDatasetByPath(name).getData();
            sum.add(new double[] {value});
            numbers.put(name, value);
        }
        return numbers;
    }

    private List<Population> boundStates(Group group) {
        List<String> labels = lines(group, "label");
        Table table = new Table(columns(group));
        List<Population> populations = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            BoundLevel level = new BoundLevel(labels.get(i), (int) table.values("m")[i], table.values("energy")[i]);
            populations.add(new Population(level, table.values("population")[i]));
        }
        return populations;
    }

    private Field2D map(Group group) {
        List<Column> axes = columns(group);
        Dataset dataset = group.getDatasetByPath("values");
        double[][] values = sum.add((double[][]) dataset.getData());
        return new Field2D(axes.get(0), axes.get(1), unit(dataset), values);
    }

    private Amplitudes amplitudes(Group group) {
        String convention = sum.add((String) group.getAttribute("convention").getData());
        return new Amplitudes(
                column(group, "energy").values(),
                sum.add((int[]) group.getDatasetByPath("l").getData()),
                sum.add((int[]) group.getDatasetByPath("m").getData()),
                sum.add((double[][]) group.getDatasetByPath("real").getData()),
                sum.add((double[][]) group.getDatasetByPath("imaginary").getData()),
                convention);
    }

    private List<Column> columns(Group group) {
        List<Column> columns = new ArrayList<>();
        for (String name : names(group, "columns")) {
            columns.add(column(group, name));
        }
        return columns;
    }

    private Column column(Group group, String name) {
        if (group.getChildren().get(name) instanceof Dataset dataset) {
            double[] values = sum.add((double[]) dataset.getData());
            return new Column(name, unit(dataset), values);
        }
        return new Column(name, "1", new double[0]);
    }

    private String unit(Dataset dataset) {
        return sum.add((String) dataset.getAttribute("units").getData());
    }

    private List<String> lines(Group group, String name) {
        if (group.getChildren().get(name) instanceof Dataset dataset) {
            List<String> lines = List.of((String[]) dataset.getData());
            sum.add(String.join("\n", lines));
            return lines;
        }
        return List.of();
    }

    private List<String> names(Group group, String attribute) {
        Attribute names = group.getAttributes().get(attribute);
        return names == null
                ? List.of()
                : List.of(sum.add((String) names.getData()).split(" ", -1));
    }

    private static Group group(Group parent, String name) {
        return (Group) parent.getChild(name);
    }
}
