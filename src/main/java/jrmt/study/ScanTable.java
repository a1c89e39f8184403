package jrmt.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jrmt.data.Column;
import jrmt.report.Format;
import jrmt.report.Messages;
import jrmt.report.PlotOptions;
import jrmt.report.TextColumns;
import jrmt.store.Csv;
import jrmt.store.ResultStore;
import jrmt.store.ScanFile;

/** Gathers the finished points of a scan into scan.csv, scan.h5, the fits of a delay scan, and the figures. */
final class ScanTable {
    /** A dataset of HDF5 must stay under 2 GiB, and all of them in the heap. */
    private static final double MOST_STACKED = 2e7;

    private final List<ScanAxis> axes;
    private final List<Point> points;
    private final Path directory;

    ScanTable(List<ScanAxis> axes, List<Point> points, Path directory) {
        this.axes = axes;
        this.points = points;
        this.directory = directory;
    }

    /** The tasks of a job array take turns, so that the last one's table is the one that stays. */
    @SuppressWarnings("try")
    void publish(PlotOptions options) {
        if (!Files.isDirectory(directory)) {
            return;
        }
        try (ArrayLock turn = ArrayLock.await(directory.resolve(".scan.lock"))) {
            List<ScanRow> rows = IntStream.range(0, points.size())
                    .filter(index -> points.get(index).isFinished())
                    .mapToObj(index -> ScanRow.read(axes, index, points.get(index)))
                    .toList();
            if (!rows.isEmpty()) {
                write(rows);
                show(rows);
                DelayFits fits = new DelayFits(axes, rows, options);
                fits.publish(directory);
                stack(rows, fits.entries());
                new ScanFigures(axes, rows, options).save(directory, fits.figures());
            }
        }
    }

    private List<String> keys() {
        return axes.stream().map(ScanAxis::path).toList();
    }

    private static List<String> names(List<ScanRow> rows) {
        return rows.stream()
                .flatMap(row -> row.summary().keySet().stream())
                .distinct()
                .toList();
    }

    private void write(List<ScanRow> rows) {
        List<String> names = names(rows);
        StringBuilder text = new StringBuilder(line(keys(), names, "warnings", "directory"));
        for (ScanRow row : rows) {
            text.append(line(
                    row.values(),
                    names.stream().map(row::get).toList(),
                    row.warnings(),
                    String.valueOf(row.point().directory().getFileName())));
        }
        ResultStore.writeText(directory.resolve("scan.csv"), text.toString());
    }

    private static String line(List<?> values, List<?> results, Object warnings, String place) {
        return Csv.row(Stream.of(values, results, List.of(warnings, place))
                .flatMap(List::stream)
                .toList());
    }

    private void show(List<ScanRow> rows) {
        TextColumns table = new TextColumns(
                String.join(", ", keys()), "ionization_yield", "ground_population", "ground_energy", "");
        for (ScanRow row : rows) {
            table.row(
                    row.point().label(),
                    Format.number(row.get("ionization_yield"), 7),
                    Format.number(row.get("ground_population"), 10),
                    Format.number(row.get("ground_energy"), 8),
                    row.warnings() == 0 ? "" : "has warnings");
        }
        System.out.print(table);
        System.out.println(rows.size() + " of " + points.size() + " points are in " + directory.resolve("scan.csv"));
    }

    private void stack(List<ScanRow> rows, List<ScanFile.Entry> fits) {
        List<ScanFile.Entry> entries = new ArrayList<>(fits);
        for (int axis = 0; axis < axes.size(); axis++) {
            String unit = axes.get(axis).key().dimension().bareUnit();
            entries.add(new ScanFile.Entry("", axes.get(axis).path(), unit.isEmpty() ? "1" : unit, axisValues(axis)));
        }
        for (String name : names(rows)) {
            double[][] numbers = byPoint(rows, 1, row -> new double[] {row.get(name)});
            double[] flat =
                    Arrays.stream(numbers).mapToDouble(number -> number[0]).toArray();
            int inner = axes.get(axes.size() - 1).values().size();
            entries.add(new ScanFile.Entry(
                    "summary",
                    name,
                    name.endsWith("energy") ? "hartree" : name.endsWith("rate") ? "1/au" : "1",
                    axes.size() == 1
                            ? flat
                            : IntStream.range(0, flat.length / inner)
                                    .mapToObj(i -> Arrays.copyOfRange(flat, i * inner, (i + 1) * inner))
                                    .toArray(double[][]::new)));
        }
        for (StackedSpectrum spectrum : StackedSpectrum.values()) {
            double[] grid = spectrum.grid(rows);
            if ((double) grid.length * points.size() > MOST_STACKED) {
                Messages.warn("scan.h5 leaves out " + spectrum.group()
                        + ", which is too large to stack; each point's results.h5 has it");
            } else if (grid.length > 0) {
                Column abscissa = spectrum.abscissa(grid);
                entries.add(new ScanFile.Entry(spectrum.group(), abscissa.name(), abscissa.unit(), grid));
                entries.add(new ScanFile.Entry(
                        spectrum.group(),
                        spectrum.column,
                        spectrum.unit,
                        shaped(byPoint(rows, grid.length, row -> spectrum.on(grid, row)))));
            }
        }
        ScanFile.write(directory.resolve("scan.h5"), keys(), entries);
    }

    /** The numbers along an axis, or its texts if they are not numbers. */
    private Object axisValues(int axis) {
        int stride = axis == axes.size() - 1 ? 1 : axes.get(1).values().size();
        List<String> texts = axes.get(axis).values();
        double[] numbers = IntStream.range(0, texts.size())
                .mapToDouble(i -> points.get(i * stride)
                                        .input()
                                        .valueAt(axes.get(axis).path())
                                        .orElse(null)
                                instanceof Number number
                        ? number.doubleValue()
                        : Double.NaN)
                .toArray();
        return Arrays.stream(numbers).allMatch(Double::isFinite) ? numbers : texts.toArray(new String[0]);
    }

    /** A row for every point, of NaN for those that are not finished. */
    private double[][] byPoint(List<ScanRow> rows, int length, Function<ScanRow, double[]> values) {
        double[] missing = new double[length];
        Arrays.fill(missing, Double.NaN);
        double[][] all = new double[points.size()][];
        Arrays.fill(all, missing);
        for (ScanRow row : rows) {
            all[
                            row.places().get(0)
                                            * (axes.size() == 1
                                                    ? 1
                                                    : axes.get(1).values().size())
                                    + (axes.size() == 1 ? 0 : row.places().get(1))] =
                    values.apply(row);
        }
        return all;
    }

    private Object shaped(double[][] byPoint) {
        int inner = axes.get(axes.size() - 1).values().size();
        return axes.size() == 1
                ? byPoint
                : IntStream.range(0, byPoint.length / inner)
                        .mapToObj(i -> Arrays.copyOfRange(byPoint, i * inner, (i + 1) * inner))
                        .toArray(double[][][]::new);
    }
}
