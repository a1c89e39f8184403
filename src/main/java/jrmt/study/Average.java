package jrmt.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jrmt.data.Results;
import jrmt.data.RunFailure;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.input.OutputKeys;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.report.Messages;
import jrmt.report.TextColumns;
import jrmt.run.MemoryCheck;
import jrmt.run.Outcome;
import jrmt.run.Runs;
import jrmt.store.Json;
import jrmt.store.ResultStore;
import jrmt.store.StoredResult;
import org.apiguardian.api.API;

/**
 * Averages the results of an input over what a measurement sums over, by the product of each {@link Ensemble}'s rule.
 *
 * <p>An ensemble's error is the change in the results when its rule alone is taken one level coarser. That is the error of
 * the coarser rule, and so errs on the safe side. The rules whose errors are too large are refined, until their sum meets
 * the tolerance.
 */
@API(status = API.Status.INTERNAL)
public final class Average {
    private static final String REQUEST = "requested.toml";

    /** A run's warnings are passed on if it has at least this share of the tolerance in the average. */
    private static final double NOTICEABLE = 0.1;

    private final Input input;
    private final AverageRequest request;
    private final Path directory;
    private final Experiment experiment;
    private final List<Ensemble> ensembles;
    private final double tolerance;

    public Average(Input input, AverageRequest request, Path directory) {
        this.input = input;
        this.request = request;
        this.directory = directory;
        experiment = new Experiment(input, request);
        ensembles = experiment.ensembles();
        tolerance = request.tolerance().orElse(experiment.plan().needs().tolerance());
    }

    /** With {@code force}, another result in the directory gives way. Finished runs of this average are always kept. */
    @SuppressWarnings("try")
    public Outcome run(Share share, Batch batch, boolean force) {
        List<Integer> levels = ensembles.stream()
                .map(ensemble -> Math.min(1, ensemble.finestLevel()))
                .toList();
        points(levels)
                .forEach(point -> MemoryCheck.require(
                        Plan.of(point.input()),
                        batch.launch().size(),
                        batch.resources().device()));
        try (ArrayLock turn = turn()) {
            claim(force);
        }
        try {
            for (boolean first = true; ; first = false) {
                Messages.note("Averaging with " + sizes(levels));
                if (!new SharedRuns(share, batch).complete(points(levels), first)) {
                    System.out.println(
                            "This part is done. The task that ends the first round of runs goes on to the average.");
                    return Outcome.FINISHED;
                }
                Round round = new Round(levels);
                List<Integer> finer = round.refined();
                if (finer.equals(levels) || points(finer).size() > request.mostRuns()) {
                    try (ArrayLock turn = turn()) {
                        round.publish();
                    }
                    return Outcome.FINISHED;
                }
                levels = finer;
            }
        } catch (Stopped stopped) {
            Messages.note(String.valueOf(stopped.getMessage()));
            return Outcome.STOPPED;
        }
    }

    private ArrayLock turn() {
        return ArrayLock.await(directory.resolve(".average.lock"));
    }

    /** The directory records what is being averaged, so that only the same average may go on in it. */
    private void claim(boolean force) {
        Path file = directory.resolve(REQUEST);
        String heading = ensembles.stream()
                .map(each -> "# " + each.name() + ": " + each.normalisation() + "\n")
                .collect(Collectors.joining());
        String text = heading + input.toToml();
        try {
            if (Files.exists(file) && Files.readString(file).equals(text)) {
                return;
            }
        } catch (IOException failure) {
            throw new RunFailure("cannot read " + file + ": " + failure, failure);
        }
        if (!force) {
            Runs.refuseOverwrite(directory);
        }
        ResultStore.clear(directory);
        ResultStore.writeText(file, text);
    }

    private String sizes(List<Integer> levels) {
        return IntStream.range(0, levels.size())
                .mapToObj(i -> ensembles.get(i).nodes(levels.get(i)).size() + " points in "
                        + ensembles.get(i).name())
                .collect(Collectors.joining(", "));
    }

    /** The ensembles that have a coarser rule to compare with. */
    private IntStream inexact() {
        return IntStream.range(0, ensembles.size()).filter(i -> ensembles.get(i).finestLevel() > 0);
    }

    private static List<Integer> coarser(List<Integer> levels, int ensemble) {
        return IntStream.range(0, levels.size())
                .mapToObj(i -> levels.get(i) - (i == ensemble ? 1 : 0))
                .toList();
    }

    private Point point(Experiment.Member member) {
        return experiment.point(member, directory.resolve("runs"));
    }

    /** The runs of a rule and of those that it is compared with, each once. */
    private List<Point> points(List<Integer> levels) {
        Map<Path, Point> points = new LinkedHashMap<>();
        Stream.concat(Stream.of(levels), inexact().mapToObj(i -> coarser(levels, i)))
                .flatMap(each -> experiment.members(each).stream())
                .map(this::point)
                .forEach(point -> points.putIfAbsent(point.directory(), point));
        return List.copyOf(points.values());
    }

    /** The average by one rule, with its errors. */
    private final class Round {
        /** A run of the rule: its weight, how much left its initial state, its warnings and its time. */
        private record Part(Point point, double weight, double moved, List<String> warnings, double seconds) {}

        private final List<Integer> levels;
        private final List<Part> parts = new ArrayList<>();
        private final WeightedSum sum;
        private final Results results;
        private final List<ComparedResult> readings = new ArrayList<>();
        private final Map<Integer, Results> coarser = new TreeMap<>();

        Round(List<Integer> levels) {
            this.levels = levels;
            sum = sum(levels, parts);
            results = sum.results(false, List.of());
            ComparedResult.of(results).stream()
                    .filter(each -> Double.isFinite(each.allowance()))
                    .forEach(readings::add);
            if (results.tables().containsKey("angular_distribution")) {
                readings.add(ComparedResult.angles());
            }
            inexact()
                    .forEach(i -> coarser.put(
                            i, sum(coarser(levels, i), new ArrayList<>()).results(false, List.of())));
        }

        private WeightedSum sum(List<Integer> at, List<Part> found) {
            WeightedSum total = new WeightedSum(experiment);
            for (Experiment.Member member : experiment.members(at)) {
                Point point = point(member);
                StoredResult stored = ResultStore.read(point.directory());
                total.add(member, point.input(), stored.results());
                found.add(new Part(
                        point,
                        member.weight(),
                        1 - stored.results().summary().getOrDefault("ground_population", 0.0),
                        stored.results().warnings(),
                        stored.wallSeconds()));
            }
            return total;
        }

        private double error(ComparedResult reading) {
            return coarser.values().stream()
                    .mapToDouble(other -> reading.distance(results, other))
                    .sum();
        }

        /** The largest of some errors, each as a share of what the tolerance allows. Probabilities are allowed their rounding too, which a focus magnifies. */
        private double excess(ToDoubleFunction<ComparedResult> error) {
            double floor = Math.max(
                    results.summary().getOrDefault("yield_floor", 0.0),
                    ComparedResult.ROUNDING
                            * parts.stream().mapToDouble(Part::weight).sum());
            return readings.stream()
                    .mapToDouble(each -> each.excess(
                            Math.max(
                                    0,
                                    error.applyAsDouble(each)
                                            - (each.name().matches("harmonics|absorption") ? 0 : floor)),
                            results,
                            tolerance))
                    .max()
                    .orElse(0);
        }

        /** The levels of the next round, which are these if the tolerance is met or no rule can be refined. */
        List<Integer> refined() {
            List<Integer> finer = new ArrayList<>(levels);
            coarser.forEach((i, other) -> {
                if (excess(this::error) > 1 && excess(each -> each.distance(results, other)) > 1.0 / coarser.size()) {
                    finer.set(i, Math.min(levels.get(i) + 1, ensembles.get(i).finestLevel()));
                }
            });
            return finer;
        }

        private List<String> warnings() {
            List<String> warnings = new ArrayList<>(input.warnings());
            if (excess(this::error) > 1) {
                warnings.add("the average has not reached its tolerance, with " + sizes(levels)
                        + "; its errors are in average.json, and "
                        + (refined().equals(levels)
                                ? "no rule can be refined further"
                                : "a larger --most-runs would refine it"));
            }
            if (!experiment.plan().get(Keys.SNAPSHOTS).isEmpty()
                    || (experiment.plan().get(OutputKeys.ABSORPTION) && experiment.has(AverageRequest.Over.FOCUS))) {
                warnings.add("snapshots are not averaged, and nor is the absorption over a focus");
            }
            double moved = parts.stream()
                    .mapToDouble(part -> part.weight() * part.moved())
                    .sum();
            Map<String, String> kinds = new LinkedHashMap<>();
            parts.stream()
                    .filter(part -> Math.abs(part.weight() * part.moved()) >= NOTICEABLE * tolerance * moved)
                    .forEach(part -> part.warnings().stream()
                            .filter(warning -> !warnings.contains(warning))
                            .forEach(warning -> kinds.putIfAbsent(
                                    warning.replaceAll("[-+.e]*\\d", ""),
                                    "in the run with " + part.point().label() + ", and perhaps others: " + warning)));
            warnings.addAll(kinds.values());
            return warnings;
        }

        void publish() {
            Results whole = sum.results(true, warnings());
            TextColumns table = new TextColumns("result", "value", "error of the average");
            Map<String, Object> errors = new LinkedHashMap<>();
            for (ComparedResult each : readings) {
                errors.put(each.name(), new TreeMap<>(Map.of("value", each.value(results), "error", error(each))));
                table.row(each.name(), Format.number(each.value(results), 7), "± " + Format.number(error(each), 2));
            }
            Map<String, Object> over = new LinkedHashMap<>();
            for (int i = 0; i < ensembles.size(); i++) {
                Ensemble ensemble = ensembles.get(i);
                Map<String, Object> entry = new TreeMap<>(ensemble.details());
                entry.putAll(Map.of(
                        "points", ensemble.nodes(levels.get(i)).size(), "normalisation", ensemble.normalisation()));
                over.put(ensemble.name(), entry);
                System.out.println("Over " + ensemble.name() + ", the results are " + ensemble.normalisation() + ".");
            }
            Map<String, Object> json = new LinkedHashMap<>(Map.of("results", errors));
            json.put("tolerance", tolerance);
            json.put("meets_tolerance", excess(this::error) <= 1);
            json.put("over", over);
            json.put(
                    "runs",
                    parts.stream()
                            .map(part -> new TreeMap<>(Map.of(
                                    "directory",
                                    directory
                                            .relativize(part.point().directory())
                                            .toString(),
                                    "weight",
                                    part.weight())))
                            .toList());
            ResultStore.clear(directory);
            ResultStore.writeText(directory.resolve("average.json"), Json.write(json));
            ResultStore.write(
                    directory,
                    input,
                    whole,
                    parts.stream().mapToDouble(Part::seconds).sum());
            System.out.println(table + "The average has " + sizes(levels) + ". The files are in " + directory
                    + "; draw them with: jrmt plot " + directory);
            whole.warnings().forEach(Messages::warn);
        }
    }
}
