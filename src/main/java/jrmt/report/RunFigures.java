package jrmt.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.input.Units;
import jrmt.report.LineFigure.Style;

/** The figures of a run, in the units that papers use: fs, eV and bohr. */
public final class RunFigures {
    private static final int MAX_PHOTON_MARKS = 14;
    private static final double LEAST_DENSITY = 1e-18;

    private final Results results;
    private final List<Figure> figures = new ArrayList<>();

    private RunFigures(Results results) {
        this.results = results;
    }

    public static List<Figure> of(Results results) {
        FigureFiles.requireFonts();
        RunFigures run = new RunFigures(results);
        run.table("timeseries").ifPresent(run::pulse);
        run.table("timeseries").ifPresent(run::populations);
        run.boundStates();
        run.table("photoelectrons").ifPresent(run::photoelectrons);
        run.table("angular_distribution").ifPresent(run::angles);
        run.map("momentum_map", "Photoelectron momenta in the plane of polarisation", "dP/d³p", 7);
        run.table("harmonics").ifPresent(run::harmonics);
        for (int i = 0; i < results.snapshotTimes().size(); i++) {
            double time = results.snapshotTimes().get(i);
            String when =
                    " at t = " + Format.number(time, 4) + " a.u. (" + Format.number(time * Units.TIME_FS, 3) + " fs)";
            String name = "wavefunction_" + i;
            run.table(name).ifPresent(table -> run.wavefunction(name, when, occupied(table)));
            run.map("density_" + i, "Density in the xz plane" + when, "|ψ|²", 12);
        }
        return run.figures;
    }

    private Optional<Table> table(String name) {
        return Optional.ofNullable(results.tables().get(name)).filter(table -> table.rows() > 1);
    }

    private double scale(String name) {
        return results.scales().getOrDefault(name, Double.NaN);
    }

    private void map(String name, String title, String quantity, int decades) {
        Field2D map = results.maps().get(name);
        if (map != null) {
            figures.add(new MapFigure(name, title, quantity, map, decades));
        }
    }

    private LineFigure line(String name, String title, String xLabel, String yLabel) {
        LineFigure figure = new LineFigure(name, title, xLabel, yLabel);
        figures.add(figure);
        return figure;
    }

    private void pulse(Table series) {
        LineFigure figure = line("pulse", "The pulse", "time (fs)", "E and ωA (a.u.)");
        double[] time = times(series.values("time"), Units.TIME_FS);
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

    /** Populations that barely move are shown by what they lose, on a logarithmic scale. */
    private void populations(Table series) {
        double[] time = times(series.values("time"), Units.TIME_FS);
        double[] initial = series.values("ground_population");
        double lost = 1 - initial[initial.length - 1];
        LineFigure figure = line(
                "populations",
                "Populations (while the field is on, the initial state's depends on the gauge)",
                "time (fs)",
                "probability");
        if (lost > 0.05) {
            figure.add("initial state", time, initial, Style.SOLID)
                    .add("inner region", time, series.values("inner_population"), Style.SOLID)
                    .add("norm", time, series.values("norm"), Style.SOLID);
        } else {
            figure.logarithmic(Math.max(1e-16, 1e-4 * lost))
                    .add("1 − initial state", time, complement(initial), Style.SOLID)
                    .add("1 − inner region", time, complement(series.values("inner_population")), Style.SOLID)
                    .add("absorbed", time, series.values("absorbed"), Style.SOLID);
        }
        figure.mark(scale("pulse_duration") * Units.TIME_FS, "end of pulse");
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

    private void photoelectrons(Table table) {
        double[] spectrum = times(table.values("dP_dE"), 1 / Units.HARTREE_EV);
        LineFigure figure = line("photoelectrons", "Photoelectron spectrum", "energy (eV)", "dP/dE (1/eV)")
                .logarithmic(1e-12 * greatest(spectrum))
                .add("dP/dE", times(table.values("energy"), Units.HARTREE_EV), spectrum, Style.SOLID);
        double photon = scale("photon_energy");
        double up = scale("ponderomotive_energy");
        double threshold = scale("ionization_potential") + up;
        if (greatest(table.values("energy")) > MAX_PHOTON_MARKS * photon) {
            figure.mark(2 * up * Units.HARTREE_EV, "2 Up").mark(10 * up * Units.HARTREE_EV, "10 Up");
            return;
        }
        for (int i = 0; i < MAX_PHOTON_MARKS; i++) {
            int photons = (int) Math.ceil(threshold / photon) + i;
            figure.mark((photons * photon - threshold) * Units.HARTREE_EV, photons + "ω");
        }
    }

    private void angles(Table table) {
        line(
                        "angular_distribution",
                        "Photoelectrons in the plane of polarisation",
                        "angle from the major axis (degrees)",
                        "dP/dΩ (1/sr)")
                .add("dP/dΩ", table.values("angle"), table.values("dP_dOmega"), Style.SOLID);
    }

    private void harmonics(Table table) {
        double binding = scale("ionization_potential");
        double cutOff = binding + 3.17 * scale("ponderomotive_energy");
        double[] order = table.values("order");
        LineFigure figure = line("harmonics", "Harmonic spectrum", "harmonic order", "S(ω) (a.u.)")
                .logarithmic(1e-14 * greatest(table.values("acceleration")))
                .add("acceleration", order, table.values("acceleration"), Style.SOLID)
                .add("velocity", order, table.values("velocity"), Style.DASHED)
                .add("dipole", order, table.values("dipole"), Style.DASHED)
                .mark(cutOff / scale("photon_energy"), "Ip + 3.17 Up");
        if (cutOff > 1.5 * binding) {
            figure.mark(binding / scale("photon_energy"), "Ip");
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

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    private static double[] complement(double[] values) {
        return Arrays.stream(values).map(value -> 1 - value).toArray();
    }

    private static double greatest(double[] values) {
        return Arrays.stream(values).reduce(1e-200, Math::max);
    }
}
