package jrmt.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.RunFailure;
import jrmt.input.Dimension;
import jrmt.math.Matrices;
import jrmt.report.Curves;
import jrmt.report.Figure;
import jrmt.report.FigureFiles;
import jrmt.report.LineFigure;
import jrmt.report.MapFigure;
import jrmt.report.Messages;
import jrmt.report.PlotOptions;

/** The figures of a scan: the yield along its first key, and each stacked spectrum as a map. */
final class ScanFigures {
    private static final double LOGARITHMIC_FROM = 30;

    /** A scan over two keys has a set of maps for each value of one, if there are no more than this. */
    private static final int MOST_LINES = 8;

    /** Up to this many spectra are overlaid, and more are drawn as a map. */
    private static final int MOST_CURVES = 4;

    private static final double DECADES = 6;

    /** These show the sidebands of a delay scan beside its main lines. */
    private static final double SIDEBAND_DECADES = 3;

    /** A linear map is cropped to the energies at which it reaches this share of its peak. */
    private static final double VISIBLE = 5e-3;

    private final List<ScanAxis> axes;
    private final List<ScanRow> rows;
    private final PlotOptions options;

    /** The axis that is drawn across: a delay if there is one, and otherwise the one with more values. */
    private final int across;

    ScanFigures(List<ScanAxis> axes, List<ScanRow> rows, PlotOptions options) {
        this.axes = axes;
        this.rows = rows;
        this.options = options;
        across = mainAxis(axes);
    }

    static int mainAxis(List<ScanAxis> axes) {
        if (axes.size() == 1 || axes.get(0).isDelay()) {
            return 0;
        }
        return axes.get(1).isDelay()
                        || axes.get(1).values().size() > axes.get(0).values().size()
                ? 1
                : 0;
    }

    /** What sets the files of one line of a scan over two keys apart from the others. */
    static String suffix(List<ScanAxis> axes, ScanRow row) {
        int other = 1 - mainAxis(axes);
        return axes.size() == 1
                ? ""
                : "_"
                        + axes.get(other)
                                .directoryName(axes.get(other)
                                        .values()
                                        .get(row.places().get(other)));
    }

    void save(Path directory, List<Figure> further) {
        try {
            FigureFiles.requireFonts();
        } catch (RunFailure noFonts) {
            Messages.warn("this machine cannot draw text; repeat the command on one with fonts to get the figures");
            return;
        }
        List<List<ScanRow>> lines = ScanRow.lines(rows, across);
        System.out.println("The figure is "
                + FigureFiles.save(
                        lines.size() > MOST_LINES
                                        && isNumeric(0)
                                        && isNumeric(1)
                                        && lines.stream().anyMatch(line -> line.size() > 1)
                                ? yieldMap(lines)
                                : yields(lines),
                        directory));
        List<Figure> figures = new ArrayList<>(further);
        for (List<ScanRow> line : lines.size() > MOST_LINES ? List.<List<ScanRow>>of() : lines) {
            for (StackedSpectrum spectrum : StackedSpectrum.values()) {
                if (line.size() > 1 && spectrum != StackedSpectrum.BACKWARD && spectrum.grid(line).length > 0) {
                    figures.add(
                            line.size() > MOST_CURVES && isNumeric(across) && !isGeometric(positions(line, across))
                                    ? map(spectrum, line)
                                    : curves(spectrum, line));
                }
            }
        }
        figures.forEach(figure -> FigureFiles.save(figure, directory.resolve("plots")));
        if (!figures.isEmpty()) {
            System.out.println("The spectra are in " + directory.resolve("scan.h5") + ", and drawn in "
                    + directory.resolve("plots"));
        }
    }

    private boolean isNumeric(int axis) {
        return rows.get(0).values().get(axis) instanceof Number;
    }

    private double[] positions(List<ScanRow> line, int axis) {
        Dimension dimension = axes.get(axis).key().dimension();
        double factor = !isNumeric(axis)
                ? 1
                : dimension == Dimension.TIME
                        ? options.perTime()
                        : dimension == Dimension.ENERGY ? options.perHartree() : 1;
        return line.stream().mapToDouble(row -> factor * row.position(axis)).toArray();
    }

    private String label(int axis) {
        Dimension dimension = axes.get(axis).key().dimension();
        String unit = dimension == Dimension.TIME
                ? options.timeUnit()
                : dimension == Dimension.ENERGY
                        ? options.energyUnit()
                        : dimension.bareUnit().replace("^2", "²");
        return axes.get(axis).key().name() + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private String text(ScanRow row, int axis) {
        return axes.get(axis).values().get(row.places().get(axis));
    }

    private static double[] numbers(List<ScanRow> line, String name) {
        return line.stream().mapToDouble(row -> row.get(name)).toArray();
    }

    private Figure yields(List<List<ScanRow>> lines) {
        LineFigure figure = new LineFigure(
                "scan",
                "Scan over " + axes.get(across).path(),
                label(across),
                axes.size() == 1 ? "probability" : "ionization yield");
        if (!isNumeric(across)) {
            figure.categories(axes.get(across).values());
        } else if (isGeometric(positions(lines.get(0), across))) {
            figure.logarithmicX();
        }
        LineFigure.Style style = isNumeric(across) ? LineFigure.Style.JOINED_POINTS : LineFigure.Style.POINTS;
        DoubleStream shown = Arrays.stream(numbers(rows, "ionization_yield"));
        for (List<ScanRow> line : lines) {
            String name = axes.size() == 1
                    ? "ionization yield"
                    : axes.get(1 - across).key().name() + " = " + text(line.get(0), 1 - across);
            figure.add(name, positions(line, across), numbers(line, "ionization_yield"), style);
        }
        if (axes.size() == 1) {
            double[] lost = Arrays.stream(numbers(lines.get(0), "ground_population"))
                    .map(kept -> 1 - kept)
                    .toArray();
            figure.add("1 − initial state", positions(lines.get(0), across), lost, style);
            shown = DoubleStream.concat(shown, Arrays.stream(lost));
        }
        return spansDecades(shown.toArray()) ? figure.logarithmic(1e-30) : figure;
    }

    private Figure yieldMap(List<List<ScanRow>> unsorted) {
        List<List<ScanRow>> lines = unsorted.stream()
                .sorted(Comparator.comparingDouble(line -> line.get(0).position(1 - across)))
                .toList();
        List<ScanRow> longest = Collections.max(lines, Comparator.comparingInt(List::size));
        double[][] values = lines.stream()
                .map(line -> longest.stream()
                        .mapToDouble(column -> line.stream()
                                .filter(row -> row.places()
                                        .get(across)
                                        .equals(column.places().get(across)))
                                .mapToDouble(row -> row.get("ionization_yield"))
                                .findFirst()
                                .orElse(Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
        Column up = new Column(
                label(1 - across),
                "",
                positions(lines.stream().map(line -> line.get(0)).toList(), 1 - across));
        return new MapFigure(
                        "scan",
                        "Ionization yield",
                        new Field2D(
                                up, new Column(label(across), "", positions(longest, across)), "probability", values))
                .strips()
                .decades(
                        spansDecades(numbers(rows, "ionization_yield"))
                                ? options.decades().orElse(DECADES)
                                : 0);
    }

    private boolean isPerEnergy(StackedSpectrum spectrum) {
        return spectrum.unit.contains("hartree");
    }

    private Column abscissa(StackedSpectrum spectrum, double[] grid) {
        return spectrum == StackedSpectrum.ANGULAR_DISTRIBUTION
                ? new Column("angle from the major axis (degrees)", "", grid)
                : new Column("energy (" + options.energyUnit() + ")", "", Curves.times(grid, options.perHartree()));
    }

    private double[] values(StackedSpectrum spectrum, double[] grid, ScanRow row) {
        return Curves.times(spectrum.on(grid, row), isPerEnergy(spectrum) ? 1 / options.perHartree() : 1);
    }

    private String quantity(StackedSpectrum spectrum) {
        return spectrum.symbol + " ("
                + spectrum.unit
                        .replace("hartree", options.energyUnit())
                        .replace("^2", "²")
                        .replaceAll("[()]", "") + ")";
    }

    private String name(StackedSpectrum spectrum, List<ScanRow> line) {
        return spectrum.group() + suffix(axes, line.get(0));
    }

    /** A streaking trace is drawn on a linear scale, as such traces are printed. */
    private Figure map(StackedSpectrum spectrum, List<ScanRow> line) {
        double[] grid = spectrum.grid(line);
        double[][] values = Matrices.transpose(
                line.stream().map(row -> values(spectrum, grid, row)).toArray(double[][]::new));
        boolean logarithmic = spectrum == StackedSpectrum.HARMONICS
                || (isPerEnergy(spectrum) && !axes.get(across).isDelay());
        double decades = options.decades()
                .orElse(
                        !logarithmic
                                ? (spectrum == StackedSpectrum.PHOTOELECTRONS ? SIDEBAND_DECADES : 0)
                                : spectrum == StackedSpectrum.HARMONICS ? 2 * DECADES : DECADES);
        Column up = abscissa(spectrum, grid);
        MapFigure figure = new MapFigure(
                        name(spectrum, line),
                        spectrum.title,
                        new Field2D(
                                up, new Column(label(across), "", positions(line, across)), quantity(spectrum), values))
                .strips()
                .decades(decades);
        if (isPerEnergy(spectrum)) {
            double[] peaks = Arrays.stream(values).mapToDouble(Curves::greatest).toArray();
            double least = Curves.greatest(peaks) * (decades > 0 ? Math.pow(10, -decades) : VISIBLE);
            int first = IntStream.range(0, grid.length - 1)
                    .filter(i -> peaks[i] > least)
                    .findFirst()
                    .orElse(0);
            figure.up(Optional.of(new PlotOptions.Range(
                    Math.max(up.values()[0], 0.95 * up.values()[first]), Curves.reach(up.values(), peaks, least))));
        }
        return spectrum == StackedSpectrum.ANGULAR_DISTRIBUTION ? figure : figure.up(options.energies());
    }

    private Figure curves(StackedSpectrum spectrum, List<ScanRow> line) {
        double[] grid = spectrum.grid(line);
        Column x = abscissa(spectrum, grid);
        LineFigure figure = new LineFigure(
                name(spectrum, line),
                spectrum.title + ", by " + axes.get(across).key().name(),
                x.name(),
                quantity(spectrum));
        double peak = 0;
        for (ScanRow row : line) {
            double[] values = values(spectrum, grid, row);
            figure.add(text(row, across), x.values(), values, LineFigure.Style.SOLID);
            peak = Math.max(peak, Curves.greatest(values));
        }
        if (isPerEnergy(spectrum) || spectrum == StackedSpectrum.HARMONICS) {
            figure.logarithmic(peak * Math.pow(10, -options.decades().orElse(2 * DECADES)));
        }
        return spectrum == StackedSpectrum.ANGULAR_DISTRIBUTION ? figure : figure.within(options.energies());
    }

    private static boolean isGeometric(double[] x) {
        return spansDecades(x) && x[1] - x[0] < (x[x.length - 1] - x[0]) / (2 * x.length);
    }

    private static boolean spansDecades(double[] values) {
        double least = Arrays.stream(values).min().orElse(0);
        return least > 0 && Arrays.stream(values).max().orElse(0) > LOGARITHMIC_FROM * least;
    }
}
