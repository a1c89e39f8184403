package jrmt.report;

import static jrmt.report.Curves.complement;
import static jrmt.report.Curves.greatest;
import static jrmt.report.Curves.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jrmt.data.Column;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.input.Keys;
import jrmt.input.Units;
import jrmt.report.LineFigure.Style;
import jrmt.store.StoredResult;

/** The figures of one run. */
public final class RunFigures {
    private static final double LEAST_DENSITY = 1e-18;

    private final Results results;
    private final PlotOptions options;
    private final List<Figure> figures = new ArrayList<>();

    private RunFigures(Results results, PlotOptions options) {
        this.results = results;
        this.options = options;
    }

    /** In the units that papers use: fs, eV and bohr. */
    public static List<Figure> of(Results results) {
        return of(results, false, PlotOptions.USUAL);
    }

    public static List<Figure> of(StoredResult run, PlotOptions options) {
        return of(run.results(), hasLengthGauge(run), options);
    }

    private static boolean hasLengthGauge(StoredResult run) {
        return run.settings().numerics().get(Keys.GAUGE).equals("length");
    }

    private static List<Figure> of(Results results, boolean lengthGauge, PlotOptions options) {
        FigureFiles.requireFonts();
        RunFigures run = new RunFigures(results, options);
        run.table("timeseries").ifPresent(run::pulse);
        run.table("timeseries")
                .ifPresent(series -> run.populations(series, FieldFreePopulation.of(series, lengthGauge)));
        run.boundStates();
        run.figures.addAll(new SpectrumFigures(Map.of("", results), options).all());
        MapFigures maps = new MapFigures(results, options);
        maps.momenta("momentum_map", "Photoelectron momenta in the plane of polarisation", "dP/d³p")
                .ifPresent(run.figures::add);
        maps.momenta("projected_map", "Photoelectron momenta, projected along the beam", "dP/d²p")
                .ifPresent(run.figures::add);
        maps.energyAngle().ifPresent(run.figures::add);
        maps.timeFrequency().ifPresent(run.figures::add);
        for (int i = 0; i < results.snapshotTimes().size(); i++) {
            double time = results.snapshotTimes().get(i);
            String when =
                    " at t = " + Format.number(time, 4) + " a.u. (" + Format.number(time * Units.TIME_FS, 3) + " fs)";
            String name = "wavefunction_" + i;
            run.table(name).ifPresent(table -> run.wavefunction(name, when, occupied(table)));
            maps.density("density_" + i, "Density in the xz plane" + when).ifPresent(run.figures::add);
        }
        return run.figures;
    }

    /** The curves of several runs, by their names, with one figure for each quantity. */
    public static List<Figure> overlaid(Map<String, StoredResult> runs, PlotOptions options) {
        FigureFiles.requireFonts();
        String time = "time (" + options.timeUnit() + ")";
        LineFigure kept =
                new LineFigure("ground_population", "The initial state, in each run's own gauge", time, "population");
        LineFigure lost = new LineFigure(
                "ground_loss", "What has left the initial state, in each run's own gauge", time, "1 − population");
        LineFigure free =
                new LineFigure("populations", "What has left the field-free initial state", time, "1 − population");
        Map<String, Results> results = new LinkedHashMap<>();
        runs.forEach((name, run) -> results.put(name, run.results()));
        runs.forEach((name, run) -> Optional.ofNullable(run.results().tables().get("timeseries"))
                .ifPresent(series -> {
                    double[] at = times(series.values("time"), options.perTime());
                    Style style = kept.isEmpty() ? Style.SOLID : Style.DASHED;
                    kept.add(name, at, series.values("ground_population"), style);
                    lost.add(name, at, complement(series.values("ground_population")), style);
                    FieldFreePopulation.of(series, hasLengthGauge(run)).addTo(free, name, true, options);
                }));
        List<Figure> figures = new ArrayList<>();
        Stream.of(kept, lost, free)
                .filter(figure -> !figure.isEmpty())
                .forEach(figure -> figures.add(figure.within(options.times())));
        figures.addAll(new SpectrumFigures(results, options).all());
        return figures;
    }

    private Optional<Table> table(String name) {
        return Optional.ofNullable(results.tables().get(name)).filter(table -> table.rows() > 1);
    }

    private double scale(String name) {
        return results.scales().getOrDefault(name, Double.NaN);
    }

    private LineFigure line(String name, String title, String xLabel, String yLabel) {
        LineFigure figure = new LineFigure(name, title, xLabel, yLabel);
        figures.add(figure);
        return figure;
    }

    private LineFigure overTime(String name, String title, String yLabel) {
        return line(name, title, "time (" + options.timeUnit() + ")", yLabel).within(options.times());
    }

    private void pulse(Table series) {
        LineFigure figure = overTime("pulse", "The pulse", "E and ωA (a.u.)");
        double[] time = times(series.values("time"), options.perTime());
        for (String axis : List.of("z", "x", "y")) {
            if (series.has("field_" + axis)) {
                figure.add("E" + axis, time, series.values("field_" + axis), Style.SOLID);
                figure.add(
                        "ωA" + axis,
                        time,
                        times(series.values("potential_" + axis), scale("photon_energy")),
                        Style.DASHED);
            }
        }
    }

    /** Populations that barely move are shown by what they lose. */
    private void populations(Table series, FieldFreePopulation fieldFree) {
        double[] time = times(series.values("time"), options.perTime());
        double[] initial = fieldFree.values();
        boolean losses = series.values("ground_population")[time.length - 1] > 0.95;
        LineFigure figure = overTime("populations", "Populations", "probability");
        fieldFree.addTo(figure, (losses ? "1 − " : "") + "field-free initial state", losses, options);
        if (series.has("inner_population")) {
            double[] inner = series.values("inner_population");
            figure.add(
                    losses ? "outside the inner region" : "inner region",
                    time,
                    losses ? complement(inner) : inner,
                    Style.SOLID);
        }
        figure.add(losses ? "absorbed" : "norm", time, series.values(losses ? "absorbed" : "norm"), Style.SOLID)
                .mark(scale("pulse_duration") * options.perTime(), "end of pulse");
        options.decades()
                .ifPresent(decades ->
                        figure.logarithmic(greatest(losses ? complement(initial) : initial) * Math.pow(10, -decades)));
    }

    private void boundStates() {
        List<Population> shown = results.populations().stream()
                .filter(state -> state.probability() > 1e-14)
                .sorted(Comparator.comparingDouble(Population::probability).reversed())
                .limit(10)
                .sorted(Comparator.comparingDouble(state -> state.level().energy()))
                .toList();
        if (shown.size() > 1) {
            line(
                            "bound_states",
                            "The most populated bound states after the pulse",
                            "state, by rising energy",
                            "probability")
                    .logarithmic(1e-16)
                    .categories(
                            shown.stream().map(state -> state.level().label()).toList())
                    .add(
                            "population",
                            IntStream.range(0, shown.size()).asDoubleStream().toArray(),
                            shown.stream().mapToDouble(Population::probability).toArray(),
                            Style.POINTS);
        }
    }

    /** The linear picture is of the outgoing waves, so the bound state's far higher peak is left out of it. */
    private void wavefunction(String name, String when, Table table) {
        double[] z = table.values("z");
        double[] density = table.values("density");
        double boundary = scale("inner_radius");
        line(name, "Density along z" + when, "z (bohr)", "|ψ|² (1/bohr³)")
                .logarithmic(LEAST_DENSITY * greatest(density))
                .add("|ψ|²", z, density, Style.SOLID)
                .mark(-boundary, "")
                .mark(boundary, "b");
        double outside = Math.sqrt(IntStream.range(0, z.length)
                .filter(i -> Math.abs(z[i]) > boundary)
                .mapToDouble(i -> density[i])
                .max()
                .orElse(1));
        DoubleUnaryOperator clip = value -> Math.max(-3 * outside, Math.min(3 * outside, value));
        line(name + "_parts", "Wavefunction along z" + when, "z (bohr)", "ψ (a.u.), cut off near the nuclei")
                .add(
                        "real part",
                        z,
                        Arrays.stream(table.values("real")).map(clip).toArray(),
                        Style.SOLID)
                .add(
                        "imaginary part",
                        z,
                        Arrays.stream(table.values("imaginary")).map(clip).toArray(),
                        Style.SOLID)
                .mark(-boundary, "")
                .mark(boundary, "b");
    }

    /** Without the empty ends of the z axis. */
    private static Table occupied(Table table) {
        double[] density = table.values("density");
        double least = LEAST_DENSITY * greatest(density);
        int empty = IntStream.range(0, density.length / 2)
                .filter(i -> Math.max(density[i], density[density.length - 1 - i]) > least)
                .findFirst()
                .orElse(0);
        return new Table(table.columns().stream()
                .map(column -> new Column(
                        column.name(),
                        column.unit(),
                        Arrays.copyOfRange(column.values(), empty, density.length - empty)))
                .toList());
    }
}
