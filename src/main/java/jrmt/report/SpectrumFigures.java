package jrmt.report;

import static jrmt.report.Curves.greatest;
import static jrmt.report.Curves.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.input.Units;
import jrmt.report.LineFigure.Style;
import jrmt.report.PlotOptions.Range;

/** The spectra of one run, or of several overlaid. The marks are those of the first. */
final class SpectrumFigures {
    private static final int MOST_PHOTON_MARKS = 14;
    private static final double MOST_DECADES = 12;

    /** The anisotropy is drawn where the spectrum is above this share of its peak. */
    private static final double ENOUGH_ELECTRONS = 1e-3;

    private static final double MEGABARNS_PER_BOHR2 = 1e4 * Units.BOHR_NM * Units.BOHR_NM;

    private final Map<String, Results> runs;
    private final Results first;
    private final PlotOptions options;
    private final String energyLabel;
    private final List<Figure> figures = new ArrayList<>();

    SpectrumFigures(Map<String, Results> runs, PlotOptions options) {
        this.runs = runs;
        this.options = options;
        first = runs.values().iterator().next();
        energyLabel = "energy (" + options.energyUnit() + ")";
    }

    List<Figure> all() {
        photoelectrons();
        LineFigure angles = new LineFigure(
                "angular_distribution",
                "Photoelectrons in the plane of polarisation",
                "angle from the major axis (degrees)",
                "dP/dΩ (1/sr)");
        tables("angular_distribution")
                .forEach((name, table) ->
                        angles.add(name, table.values("angle"), table.values("dP_dOmega"), Style.SOLID));
        keep(angles.fromZero());
        anisotropy();
        harmonics(
                "harmonics",
                "Harmonic spectrum",
                runs.size() == 1 ? List.of("acceleration", "velocity", "dipole") : List.of("acceleration"));
        if (runs.size() == 1
                && tables("harmonics").values().stream()
                        .anyMatch(table -> table.has("perpendicular")
                                && greatest(table.values("perpendicular"))
                                        > 1e-12 * greatest(table.values("parallel")))) {
            harmonics(
                    "harmonics_polarisation",
                    "Harmonics along and across the major axis",
                    List.of("parallel", "perpendicular"));
            harmonics("harmonics_helicity", "Harmonics by helicity", List.of("left", "right"));
        }
        LineFigure absorption = new LineFigure(
                "absorption",
                "Absorption",
                "photon " + energyLabel,
                "cross-section (" + (options.atomicUnits() ? "bohr²)" : "Mb)"));
        tables("absorption")
                .forEach((name, table) -> absorption.add(
                        name,
                        energies(table),
                        times(table.values("cross_section"), options.atomicUnits() ? 1 : MEGABARNS_PER_BOHR2),
                        Style.SOLID));
        keep(absorption.within(options.energies()).mark(scale("ionization_potential") * options.perHartree(), "Ip"));
        return figures;
    }

    private void keep(LineFigure figure) {
        if (!figure.isEmpty()) {
            figures.add(figure);
        }
    }

    private Map<String, Table> tables(String name) {
        Map<String, Table> tables = new LinkedHashMap<>();
        runs.forEach((run, results) -> Optional.ofNullable(results.tables().get(name))
                .filter(table -> table.rows() > 1)
                .ifPresent(table -> tables.put(run, table)));
        return tables;
    }

    private double scale(String name) {
        return first.scales().getOrDefault(name, Double.NaN);
    }

    /** A result of the first release has only the one from the peak of A. */
    private double ponderomotiveEnergy() {
        return first.scales().getOrDefault("quoted_ponderomotive_energy", scale("ponderomotive_energy"));
    }

    private double[] energies(Table table) {
        return times(table.values("energy"), options.perHartree());
    }

    /** Where a logarithmic scale ends: as asked, or else above the noise. */
    private double floor(double[] spectrum, double knownNoise) {
        double least = greatest(spectrum) * Math.pow(10, -options.decades().orElse(MOST_DECADES));
        return options.decades().isPresent()
                ? least
                : Math.max(least, Math.min(0.01 * greatest(spectrum), Math.max(knownNoise, Curves.noise(spectrum))));
    }

    private void photoelectrons() {
        LineFigure figure = new LineFigure(
                "photoelectrons", "Photoelectron spectrum", energyLabel, "dP/dE (1/" + options.energyUnit() + ")");
        double floor = Double.POSITIVE_INFINITY;
        double end = 0;
        for (Map.Entry<String, Table> run : tables("photoelectrons").entrySet()) {
            double[] spectrum = times(run.getValue().values("dP_dE"), 1 / options.perHartree());
            double noise =
                    Objects.requireNonNull(runs.get(run.getKey())).summary().getOrDefault("spectrum_floor", 0.0);
            double own = floor(spectrum, noise / options.perHartree());
            floor = Math.min(floor, own);
            end = Math.max(end, Curves.reach(energies(run.getValue()), spectrum, own));
            figure.add(run.getKey(), energies(run.getValue()), spectrum, Style.SOLID);
        }
        Range range = options.energies().orElse(new Range(0, end));
        keep(figure.logarithmic(floor).within(Optional.of(range)));
        double photon = scale("photon_energy") * options.perHartree();
        double up = ponderomotiveEnergy() * options.perHartree();
        double threshold = scale("ionization_potential") * options.perHartree() + up;
        if (range.to() - range.from() > MOST_PHOTON_MARKS * photon) {
            figure.mark(2 * up, "2 Up").mark(10 * up, "10 Up");
            return;
        }
        for (int i = 0; i < MOST_PHOTON_MARKS; i++) {
            int photons = (int) Math.ceil((threshold + range.from()) / photon) + i;
            figure.mark(photons * photon - threshold, photons + "ω");
        }
    }

    private void anisotropy() {
        LineFigure figure = new LineFigure(
                "anisotropy",
                "Anisotropy about the major axis, where there are electrons",
                energyLabel,
                runs.size() == 1 ? "β" : "β2");
        Map<String, Table> spectra = tables("photoelectrons");
        tables("anisotropy").forEach((name, table) -> {
            double[] spectrum = Objects.requireNonNull(spectra.get(name)).values("dP_dE");
            double least = ENOUGH_ELECTRONS * greatest(spectrum);
            int[] lit = IntStream.range(0, spectrum.length)
                    .filter(i -> spectrum[i] > least)
                    .toArray();
            double[] all = energies(table);
            for (int order : runs.size() == 1 ? new int[] {1, 2, 3, 4} : new int[] {2}) {
                double[] beta = table.values("beta" + order);
                if (lit.length > 1) {
                    figure.add(
                            runs.size() == 1 ? "β" + order : name,
                            Arrays.stream(lit).mapToDouble(i -> all[i]).toArray(),
                            Arrays.stream(lit).mapToDouble(i -> beta[i]).toArray(),
                            order % 2 == 0 ? Style.SOLID : Style.DASHED);
                }
            }
        });
        keep(figure.within(options.energies()));
    }

    private void harmonics(String name, String title, List<String> columns) {
        LineFigure figure = new LineFigure(name, title, "harmonic order", "S(ω) (a.u.)");
        double floor = Double.POSITIVE_INFINITY;
        double end = 0;
        for (Map.Entry<String, Table> run : tables("harmonics").entrySet()) {
            Table table = run.getValue();
            double own = floor(table.values("acceleration"), 0);
            floor = Math.min(floor, own);
            end = Math.max(end, Curves.reach(table.values("order"), table.values("acceleration"), own));
            for (String column : columns) {
                figure.add(
                        runs.size() == 1 ? column : run.getKey(),
                        table.values("order"),
                        table.values(column),
                        column.equals("velocity") || column.equals("dipole") ? Style.DASHED : Style.SOLID);
            }
        }
        double binding = scale("ionization_potential") / scale("photon_energy");
        double cutOff = binding + 3.17 * ponderomotiveEnergy() / scale("photon_energy");
        figure.logarithmic(floor)
                .within(Optional.of(options.orders().orElse(new Range(0, end))))
                .mark(cutOff, "Ip + 3.17 Up");
        keep(cutOff > 1.5 * binding ? figure.mark(binding, "Ip") : figure);
    }
}
