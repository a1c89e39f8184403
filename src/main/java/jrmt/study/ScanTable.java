package jrmt.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import jrmt.data.Results;
import jrmt.data.RunFailure;
import jrmt.report.FigureFiles;
import jrmt.report.Format;
import jrmt.report.LineFigure;
import jrmt.report.Messages;
import jrmt.report.TextColumns;
import jrmt.store.Csv;
import jrmt.store.ResultStore;

/** The finished points of a scan as one table and one figure. */
final class ScanTable {
    private static final double LOGARITHMIC_FROM = 30;

    private record Row(Point point, Object value, Results results) {
        double get(String name) {
            return results.summary().getOrDefault(name, Double.NaN);
        }
    }

    private final ScanAxis axis;
    private final List<Point> points;
    private final Path directory;

    ScanTable(ScanAxis axis, List<Point> points, Path directory) {
        this.axis = axis;
        this.points = points;
        this.directory = directory;
    }

    /** The tasks of a job array take turns, so that the last one's table is the one that stays. */
    void publish() {
        if (!Files.isDirectory(directory)) {
            return;
        }
        try (FileChannel channel = FileChannel.open(
                directory.resolve(".scan.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock(channel);
            List<Row> rows =
                    points.stream().filter(Point::isFinished).map(this::row).toList();
            if (!rows.isEmpty()) {
                write(rows);
                show(rows);
                draw(rows);
            }
        } catch (IOException failure) {
            throw new RunFailure("cannot write in " + directory + ": " + failure, failure);
        }
    }

    private void lock(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException unsupported) {
            Messages.warn(
                    directory + " has no file locks: after a job array, repeat the scan once to complete its table");
        }
    }

    private Row row(Point point) {
        Object value =
                point.input().valueAt(axis.path()).map(Object.class::cast).orElse(point.label());
        return new Row(point, value, ResultStore.read(point.directory()).results());
    }

    private void write(List<Row> rows) {
        List<String> names = List.copyOf(rows.get(0).results().summary().keySet());
        StringBuilder text = new StringBuilder(line(axis.path(), names, "warnings", "directory"));
        for (Row row : rows) {
            text.append(line(
                    row.value(),
                    names.stream().map(row::get).toList(),
                    row.results().warnings().size(),
                    String.valueOf(row.point().directory().getFileName())));
        }
        ResultStore.writeText(directory.resolve("scan.csv"), text.toString());
    }

    private static String line(Object value, List<?> results, Object warnings, String place) {
        return Csv.row(Stream.of(List.of(value), results, List.of(warnings, place))
                .flatMap(List::stream)
                .toList());
    }

    private void show(List<Row> rows) {
        TextColumns table = new TextColumns(axis.path(), "ionization_yield", "ground_population", "ground_energy", "");
        for (Row row : rows) {
            table.row(
                    row.point().label(),
                    Format.number(row.get("ionization_yield"), 7),
                    Format.number(row.get("ground_population"), 10),
                    Format.number(row.get("ground_energy"), 8),
                    row.results().warnings().isEmpty() ? "" : "has warnings");
        }
        System.out.print(table);
        System.out.println(rows.size() + " of " + points.size() + " points are in " + directory.resolve("scan.csv"));
    }

    private void draw(List<Row> finished) {
        try {
            FigureFiles.requireFonts();
        } catch (RunFailure noFonts) {
            Messages.warn("this machine cannot draw text; repeat the command on one with fonts to get the figure");
            return;
        }
        boolean numeric = finished.get(0).value() instanceof Number;
        List<Row> rows = new ArrayList<>(finished);
        ToDoubleFunction<Row> place =
                row -> row.value() instanceof Number number ? number.doubleValue() : finished.indexOf(row);
        rows.sort(Comparator.comparingDouble(place));
        double[] x = rows.stream().mapToDouble(place).toArray();
        double[] ionized =
                rows.stream().mapToDouble(row -> row.get("ionization_yield")).toArray();
        double[] lost = rows.stream()
                .mapToDouble(row -> 1 - row.get("ground_population"))
                .toArray();
        String unit = axis.key().dimension().bareUnit().replace("^2", "²");
        LineFigure figure = new LineFigure(
                "scan",
                "Scan over " + axis.path(),
                axis.key().name() + (unit.isEmpty() ? "" : " (" + unit + ")"),
                "probability");
        if (!numeric) {
            figure.categories(rows.stream().map(row -> row.point().label()).toList());
        } else if (spansDecades(x) && x[1] - x[0] < (x[x.length - 1] - x[0]) / (2 * x.length)) {
            figure.logarithmicX();
        }
        if (spansDecades(
                DoubleStream.concat(Arrays.stream(ionized), Arrays.stream(lost)).toArray())) {
            figure.logarithmic(1e-30);
        }
        LineFigure.Style style = numeric ? LineFigure.Style.JOINED_POINTS : LineFigure.Style.POINTS;
        figure.add("ionization yield", x, ionized, style).add("1 − initial state", x, lost, style);
        System.out.println("The figure is " + FigureFiles.save(figure, directory));
    }

    private static boolean spansDecades(double[] values) {
        double least = Arrays.stream(values).min().orElse(0);
        return least > 0 && Arrays.stream(values).max().orElse(0) > LOGARITHMIC_FROM * least;
    }
}
