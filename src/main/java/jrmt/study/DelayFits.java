package jrmt.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jrmt.input.Input;
import jrmt.input.Units;
import jrmt.report.Curves;
import jrmt.report.Figure;
import jrmt.report.Format;
import jrmt.report.LineFigure;
import jrmt.report.Messages;
import jrmt.report.PlotOptions;
import jrmt.report.TextColumns;
import jrmt.store.Csv;
import jrmt.store.ResultStore;
import jrmt.store.ScanFile;

/** What a scan over a pulse's delay measures: the phases of its sidebands if it has any, or else its streaking delay. */
final class DelayFits {
    private static final double ATTOSECONDS = 1e3 * Units.TIME_FS;

    /** A fit that leaves the phase of the infrared field this uncertain, in radians, has not found the trace. */
    private static final double POOR_FIT = 0.1;

    private static final Map<String, List<String>> COLUMNS = Map.of(
            "streaking", List.of("delay", "uncertainty", "factor"),
            "sidebands", List.of("order", "energy", "phase", "uncertainty", "delay", "contrast", "beat"));

    /** A row of a table of fits, and the value of the scan's other key if it has one. */
    private record Fit(List<Object> other, List<Double> numbers) {}

    private final List<ScanAxis> axes;
    private final PlotOptions options;
    private final int axis;
    private final Map<String, List<Fit>> fits = new TreeMap<>();
    private final List<Figure> figures = new ArrayList<>();

    DelayFits(List<ScanAxis> axes, List<ScanRow> rows, PlotOptions options) {
        this.axes = axes;
        this.options = options;
        axis = ScanFigures.mainAxis(axes);
        for (List<ScanRow> line : axes.get(axis).isDelay() ? ScanRow.lines(rows, axis) : List.<List<ScanRow>>of()) {
            List<PumpProbe> pulses =
                    line.stream().flatMap(row -> PumpProbe.of(row).stream()).toList();
            if (pulses.size() < line.size()
                    || pulses.stream().anyMatch(each -> each.xuv().size() > 1 && movesXuv(each))) {
                continue;
            }
            List<Sideband> sidebands = Sideband.of(line, pulses);
            if (sidebands.isEmpty()) {
                Streaking.of(line, pulses).ifPresent(found -> streaking(found, line.get(0), pulses));
            } else {
                sidebands(sidebands, line.get(0), pulses);
            }
        }
    }

    /** To move one of several XUV pulses changes the XUV itself. */
    private boolean movesXuv(PumpProbe pulses) {
        return pulses.xuv().contains(Input.pulseAt(axes.get(axis).path()).orElse(0));
    }

    private void add(String table, ScanRow row, Double... numbers) {
        fits.computeIfAbsent(table, absent -> new ArrayList<>())
                .add(new Fit(axes.size() == 1 ? List.of() : List.of(row.values().get(1 - axis)), List.of(numbers)));
    }

    private String heading(String what, ScanRow row) {
        return what
                + (axes.size() == 1
                        ? ""
                        : " for " + axes.get(1 - axis).path() + " = "
                                + axes.get(1 - axis).values().get(row.places().get(1 - axis)));
    }

    private LineFigure figure(String name, ScanRow row, String title, String yLabel) {
        LineFigure figure = new LineFigure(
                name + ScanFigures.suffix(axes, row),
                title,
                "delay τ of the XUV after the infrared pulse (" + options.timeUnit() + ")",
                yLabel);
        figures.add(figure);
        return figure;
    }

    private double[] delays(List<PumpProbe> pulses) {
        return pulses.stream()
                .mapToDouble(each -> each.delay() * options.perTime())
                .toArray();
    }

    private void streaking(Streaking found, ScanRow row, List<PumpProbe> pulses) {
        add("streaking", row, found.delay(), found.uncertainty(), found.factor());
        String delay = Format.number(found.delay() * ATTOSECONDS, 4) + " ± "
                + Format.number(found.uncertainty() * ATTOSECONDS, 2) + " as";
        System.out.println(heading("The streaking delay", row) + " is " + delay + "; the trace follows "
                + Format.number(-found.factor(), 3) + " A");
        if (!(found.uncertainty() * pulses.get(0).frequency() < POOR_FIT && found.factor() > 0)) {
            Messages.warn(
                    "the trace does not follow −A(t), so its delay means little: shorten the XUV pulse, or spread the delays over a cycle");
        }
        DoubleSummaryStatistics span =
                pulses.stream().mapToDouble(PumpProbe::delay).summaryStatistics();
        double[] fine = IntStream.rangeClosed(0, 400)
                .mapToDouble(i -> span.getMin() + (span.getMax() - span.getMin()) * i / 400)
                .toArray();
        figure("streaking", row, "Streaking: the delay is " + delay.replace('-', '−'), "momentum shift (a.u.)")
                .add("mean of the photoelectrons", delays(pulses), found.shifts(), LineFigure.Style.POINTS)
                .add(
                        "−A(τ)",
                        Curves.times(fine, options.perTime()),
                        Arrays.stream(fine)
                                .map(time -> -pulses.get(0).potential(time))
                                .toArray(),
                        LineFigure.Style.SOLID);
    }

    private void sidebands(List<Sideband> sidebands, ScanRow row, List<PumpProbe> pulses) {
        double beat = 2 * pulses.get(0).frequency();
        TextColumns table =
                new TextColumns("order", "energy (eV)", "phase (rad)", "delay (as)", "contrast", "beats at");
        LineFigure figure = figure("sidebands", row, "RABBITT sidebands", "signal over its mean");
        for (Sideband each : sidebands) {
            add(
                    "sidebands",
                    row,
                    (double) each.order(),
                    each.energy(),
                    each.phase(),
                    each.uncertainty(),
                    each.phase() / beat,
                    each.contrast(),
                    each.beat());
            table.row(
                    Integer.toString(each.order()),
                    Format.number(each.energy() * Units.HARTREE_EV, 4),
                    Format.number(each.phase(), 3) + " ± " + Format.number(each.uncertainty(), 2),
                    Format.number(each.phase() / beat * ATTOSECONDS, 3) + " ± "
                            + Format.number(each.uncertainty() / beat * ATTOSECONDS, 2),
                    Format.number(each.contrast(), 2),
                    Double.isNaN(each.beat()) ? "" : Format.number(each.beat(), 3) + " ω");
            figure.add(
                    "sideband " + each.order(),
                    delays(pulses),
                    Curves.times(
                            each.signal(),
                            1 / Arrays.stream(each.signal()).average().orElseThrow()),
                    LineFigure.Style.JOINED_POINTS);
        }
        System.out.print(heading("The sidebands", row) + "\n" + table);
    }

    /** Writes streaking.csv or sidebands.csv. */
    void publish(Path directory) {
        fits.forEach((name, rows) -> {
            List<Object> other =
                    axes.size() == 1 ? List.of() : List.of(axes.get(1 - axis).path());
            StringBuilder text = new StringBuilder(Csv.row(
                    Stream.concat(other.stream(), columns(name).stream()).toList()));
            rows.forEach(fit -> text.append(Csv.row(
                    Stream.concat(fit.other().stream(), fit.numbers().stream()).toList())));
            ResultStore.writeText(directory.resolve(name + ".csv"), text.toString());
        });
    }

    private static List<String> columns(String table) {
        return Objects.requireNonNull(COLUMNS.get(table));
    }

    /** The same columns, for scan.h5. */
    List<ScanFile.Entry> entries() {
        List<ScanFile.Entry> entries = new ArrayList<>();
        fits.forEach((name, rows) -> columns(name).forEach(column -> {
            boolean time = column.equals("delay") || (column.equals("uncertainty") && name.equals("streaking"));
            String unit = time
                    ? "au"
                    : column.equals("energy")
                            ? "hartree"
                            : column.equals("phase") || column.equals("uncertainty") ? "rad" : "1";
            entries.add(new ScanFile.Entry(
                    name,
                    column,
                    unit,
                    rows.stream()
                            .mapToDouble(fit -> fit.numbers().get(columns(name).indexOf(column)))
                            .toArray()));
        }));
        return entries;
    }

    List<Figure> figures() {
        return figures;
    }
}
