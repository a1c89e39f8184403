package jrmt.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import jrmt.data.Amplitudes;
import jrmt.data.Field2D;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.data.Table;

/** The results of a finished run, while the observables add to them. Names must be single words. */
public final class Report {
    private final Map<String, Double> summary = new LinkedHashMap<>();
    private final Map<String, Double> findings = new HashMap<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, Field2D> maps = new LinkedHashMap<>();
    private final List<Double> snapshotTimes = new ArrayList<>();
    private final List<Population> populations = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final TimeSeries series;
    private Optional<Amplitudes> amplitudes = Optional.empty();

    Report(TimeSeries series, List<String> planWarnings) {
        this.series = series;
        tables.put("timeseries", series.table());
        warnings.addAll(planWarnings);
    }

    public TimeSeries series() {
        return series;
    }

    /** Adds a number to summary.json and results.h5. */
    public void number(String name, double value) {
        summary.put(name, value);
    }

    /** Leaves a number for the observables that report later, and for no file. */
    void share(String name, double value) {
        findings.put(name, value);
    }

    /** A number that an earlier observable reported. */
    public double number(String name) {
        Double value = summary.getOrDefault(name, findings.get(name));
        if (value == null) {
            throw new IllegalArgumentException("no observable has reported " + name);
        }
        return value;
    }

    /** Adds NAME.csv, and a group in results.h5. */
    public void table(String name, Table table) {
        tables.put(name, table);
    }

    /** A table that an earlier observable reported. */
    public Optional<Table> find(String name) {
        return Optional.ofNullable(tables.get(name));
    }

    /** Adds a group in results.h5. */
    public void map(String name, Field2D map) {
        maps.put(name, map);
    }

    /** The format is that of {@link String#format}. */
    @SuppressWarnings("AnnotateFormatMethod")
    public void warn(String format, Object... values) {
        warnings.add(String.format(Locale.ROOT, format, values));
    }

    void snapshotAt(double time) {
        snapshotTimes.add(time);
    }

    void populations(List<Population> levels) {
        populations.addAll(levels);
    }

    void amplitudes(Optional<Amplitudes> kept) {
        amplitudes = kept;
    }

    /** The numbers that every run has come first, in a fixed order. */
    Results results(Map<String, Double> scales) {
        Map<String, Double> ordered = new LinkedHashMap<>();
        for (String name : List.of("ground_energy", "ground_population", "ionization_yield", "rydberg_population")) {
            ordered.put(name, number(name));
        }
        ordered.putAll(summary);
        return new Results(ordered, scales, tables, maps, snapshotTimes, populations, warnings, amplitudes);
    }
}
