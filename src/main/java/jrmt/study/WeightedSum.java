package jrmt.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import jrmt.data.BoundLevel;
import jrmt.data.Column;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.StateLabel;
import jrmt.plan.Plan;
import jrmt.plan.Pulses;

/**
 * The results of an average by one rule, gathered run by run.
 *
 * <p>The weights of a focus add up to no finite number, since most of its atoms see no light. So a quantity that is 1
 * without light is averaged by what it has lost, as 1 − Σ w (1 − P).
 */
final class WeightedSum {
    private static final List<String> WHOLE_WITHOUT_LIGHT = List.of("ground_population", "norm");
    private static final List<String> SERIES = List.of("time", "ground_population", "norm", "absorbed");

    private final Experiment experiment;
    private final boolean focal;
    private final Map<String, Double> summary = new LinkedHashMap<>();
    private final Map<String, Double> scales = new LinkedHashMap<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, Population> populations = new LinkedHashMap<>();
    private final Map<String, Double> levelWeights = new HashMap<>();
    private final ElectronSum electrons;
    private final HarmonicSum harmonics;
    private double total;

    WeightedSum(Experiment experiment) {
        this.experiment = experiment;
        focal = experiment.has(AverageRequest.Over.FOCUS);
        electrons = new ElectronSum(experiment);
        harmonics = new HarmonicSum(experiment);
    }

    /** A table of zeros with the columns of another, over the given abscissa. */
    static Table blank(Table table, double[] abscissa) {
        return new Table(IntStream.range(0, table.columns().size())
                .mapToObj(i -> new Column(
                        table.columns().get(i).name(),
                        table.columns().get(i).unit(),
                        i == 0 ? abscissa : new double[abscissa.length]))
                .toList());
    }

    private static double withoutLight(String name) {
        return WHOLE_WITHOUT_LIGHT.contains(name) ? 1 : 0;
    }

    void add(Experiment.Member member, Input input, Results run) {
        double weight = member.weight();
        total += weight;
        run.summary()
                .forEach((name, value) -> summary.merge(
                        name, name.equals("steps") ? value : weight * (value - withoutLight(name)), Double::sum));
        run.scales().forEach(scales::putIfAbsent);
        StateLabel initial = experiment.plan().needs().initial();
        for (Population each : run.populations()) {
            // Over a focus the initial level has no finite sum, and ground_population says what it lost.
            String label = each.level().label();
            if (!focal
                    || !label.equals(input.target()
                            .find(Keys.INITIAL_STATE)
                            .orElse(initial.text(experiment.plan().target()))
                            .replaceAll("[-+]", ""))) {
                BoundLevel level = new BoundLevel(
                        label, each.level().m(), weight * each.level().energy());
                populations.merge(
                        label,
                        new Population(level, weight * each.probability()),
                        (one, other) -> new Population(
                                new BoundLevel(
                                        label,
                                        level.m(),
                                        one.level().energy() + other.level().energy()),
                                one.probability() + other.probability()));
                levelWeights.merge(label, weight, Double::sum);
            }
        }
        Table series = Objects.requireNonNull(run.tables().get("timeseries"));
        addCurves(
                "timeseries",
                new Table(series.columns().stream()
                        .filter(column -> SERIES.contains(column.name()))
                        .toList()),
                weight);
        Optional.ofNullable(run.tables().get("absorption"))
                .filter(table -> !focal)
                .ifPresent(table -> addCurves("absorption", table, weight));
        electrons.add(weight, run, new Pulses(input.pulses()).plane());
        harmonics.add(member, run);
    }

    /** The runs have steps of their own, so their curves are interpolated to the points of the first. */
    private void addCurves(String name, Table table, double weight) {
        Column across = table.columns().get(0);
        Table sum = tables.computeIfAbsent(name, absent -> blank(table, across.values()));
        for (Column column : sum.columns().subList(1, sum.columns().size())) {
            double[] own = table.values(column.name());
            double[] values = new Curve(across.values(), own).at(sum.values(across.name()), own[own.length - 1]);
            Arrays.setAll(
                    column.values(), i -> column.values()[i] + weight * (values[i] - withoutLight(column.name())));
        }
    }

    /** The maps, which take long to make, are left out unless the results are {@code whole}. */
    Results results(boolean whole, List<String> warnings) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        summary.forEach(
                (name, sum) -> numbers.put(name, name.endsWith("energy") ? sum / total : withoutLight(name) + sum));
        numbers.keySet().removeIf(name -> focal && name.equals("inner_population"));
        Map<String, Table> all = new LinkedHashMap<>(tables);
        all.computeIfPresent("timeseries", (name, series) -> withField(series));
        all.putAll(electrons.tables());
        harmonics.table().ifPresent(table -> all.put("harmonics", table));
        Plan plan = experiment.plan();
        Map<String, Double> marks = new LinkedHashMap<>(scales);
        marks.put("ionization_potential", -numbers.getOrDefault("ground_energy", Double.NaN));
        marks.put("ponderomotive_energy", experiment.laser().ponderomotiveEnergy());
        marks.put(
                "quoted_ponderomotive_energy",
                new Pulses(plan.settings().pulses())
                        .quotedPonderomotiveEnergy()
                        .orElse(experiment.laser().ponderomotiveEnergy()));
        List<Population> levels = populations.values().stream()
                .map(each -> new Population(
                        new BoundLevel(
                                each.level().label(),
                                each.level().m(),
                                each.level().energy()
                                        / levelWeights.getOrDefault(each.level().label(), total)),
                        each.probability()))
                .sorted(Comparator.comparingDouble(each -> each.level().energy()))
                .toList();
        return new Results(numbers, marks, all, whole ? electrons.maps() : Map.of(), List.of(), levels, warnings);
    }

    /** The populations, with the field of the input itself. */
    private Table withField(Table series) {
        List<Column> columns = new ArrayList<>();
        series.columns()
                .forEach(column -> columns.add(new Column(
                        column.name(),
                        column.unit(),
                        Arrays.stream(column.values())
                                .map(value -> value + withoutLight(column.name()))
                                .toArray())));
        Field field = experiment.laser().field();
        double[] times = series.values("time");
        double[][] electric = new double[times.length][Axis.COUNT];
        double[][] potential = new double[times.length][Axis.COUNT];
        for (int i = 0; i < times.length; i++) {
            field.electric(times[i], electric[i]);
            field.potential(times[i], potential[i]);
        }
        for (Axis axis : field.axes()) {
            columns.add(new Column("field_" + axis.letter(), "a.u.", Matrices.transpose(electric)[axis.index()]));
            columns.add(new Column("potential_" + axis.letter(), "a.u.", Matrices.transpose(potential)[axis.index()]));
        }
        return new Table(columns);
    }
}
