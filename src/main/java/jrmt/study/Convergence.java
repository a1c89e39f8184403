package jrmt.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import jrmt.cluster.Launch;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.report.Messages;
import jrmt.report.TextColumns;
import jrmt.run.Outcome;
import jrmt.run.Resources;
import jrmt.run.RunRequest;
import jrmt.run.Runs;
import jrmt.store.Json;
import jrmt.store.ResultStore;
import jrmt.store.StoredResult;
import jrmt.study.Trials.Trial;

/** Gives the results of an input their error bars, and finds the cheapest settings that meet a tolerance. */
public final class Convergence {
    private final Path directory;
    private final double tolerance;
    private final Trials trials;
    private final ErrorBudget budget;
    private final Optional<Trial> otherGauge;
    private final List<String> warnings = new ArrayList<>();

    private Convergence(Input input, Path directory, double tolerance, Trials trials) {
        this.directory = directory;
        this.tolerance = tolerance;
        this.trials = trials;
        Trial base = trials.run("The input as it is", input);
        budget = new ErrorBudget(base, trials);
        warnings.addAll(base.results().warnings());
        warnings.addAll(budget.gaps());
        otherGauge = OtherGauge.run(base, trials, warnings);
    }

    /**
     * Runs the whole study, and reports it.
     *
     * @param tolerance the relative accuracy wanted; when empty, that of the input's preset
     * @param force whether an earlier study in the directory gives way
     */
    public static void study(
            Input input, Path directory, OptionalDouble tolerance, Resources resources, boolean force) {
        study(input, directory, tolerance, Batch.local(resources), force);
    }

    /** The same on a batch's ranks, where a signal may stop it at a checkpoint. */
    public static Outcome study(Input input, Path directory, OptionalDouble tolerance, Batch batch, boolean force) {
        double wanted = tolerance.orElse(Plan.of(input).needs().tolerance());
        Runs owner = new Runs(new RunRequest(
                directory, Launch.local(1), batch.resources(), Optional.empty(), Double.POSITIVE_INFINITY));
        try {
            owner.whileLocked(() -> {
                if (!force) {
                    Runs.refuseOverwrite(directory);
                }
                new Convergence(input, directory, wanted, new Trials(directory.resolve("trials"), batch, !force))
                        .finish();
            });
            return Outcome.FINISHED;
        } catch (Stopped stopped) {
            Messages.note(String.valueOf(stopped.getMessage()));
            return Outcome.STOPPED;
        }
    }

    /** Half the difference between the gauges is the least error, since either may be the one that is off. */
    private double error(ComparedResult reading) {
        return Math.max(budget.error(reading), gaugeDifference(reading) / 2);
    }

    private double gaugeDifference(ComparedResult reading) {
        return otherGauge
                .map(other -> reading.distance(budget.base().results(), other.results()))
                .orElse(0.0);
    }

    private String limit(ComparedResult reading) {
        return error(reading) > budget.error(reading) ? "gauge" : budget.limit(reading);
    }

    private void finish() {
        showErrors();
        CheapestInput cheapest = new CheapestInput(budget, trials, tolerance);
        Results found = cheapest.trial().results();
        if (!cheapest.meetsTolerance()) {
            warnings.add("no settings were found that reach " + Format.number(tolerance, 2)
                    + "; cheapest.toml has the finest that were tried");
        } else if (otherGauge.isPresent()
                && budget.excess(
                                each -> each.distance(found, otherGauge.get().results()) / 2,
                                Math.max(
                                        tolerance,
                                        otherGauge.get().plan().needs().tolerance()))
                        > 1) {
            warnings.add(
                    "cheapest.toml passes each refinement, but the other gauge disagrees with it; try numerics.accuracy = \"high\"");
        }
        Map<String, Object> report = new LinkedHashMap<>();
        Map<String, Object> cheapestEntries = new LinkedHashMap<>();
        for (ComparedResult each : budget.readings()) {
            report.put(each.name(), entry(each));
            cheapestEntries.put(
                    each.name(), new TreeMap<>(Map.of("value", each.value(found), "error", cheapest.error(each))));
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("results", report);
        json.put("tolerance", tolerance);
        json.put("cheapest_meets_tolerance", cheapest.meetsTolerance());
        json.put("cheapest", cheapestEntries);
        json.put("warnings", warnings);
        ResultStore.clear(directory);
        ResultStore.writeText(directory.resolve("converge.json"), Json.write(json));
        ResultStore.writeText(
                directory.resolve("cheapest.toml"),
                cheapest.trial().stored().settings().toToml());
        StoredResult base = budget.base().stored();
        ResultStore.write(directory, base.settings(), base.results(), base.wallSeconds());
        showCheapest(cheapest);
        warnings.forEach(Messages::warn);
    }

    private Map<String, Object> entry(ComparedResult reading) {
        Map<String, Object> shares = new LinkedHashMap<>();
        budget.refinements().forEach(refinement -> shares.put(refinement.setting(), budget.share(reading, refinement)));
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("value", reading.value(budget.base().results()));
        entry.put("error", error(reading));
        entry.put("limited_by", limit(reading));
        entry.put("gauge_difference", otherGauge.isPresent() ? gaugeDifference(reading) : Double.NaN);
        entry.put("shares", shares);
        return entry;
    }

    private void showErrors() {
        Results results = budget.base().results();
        TextColumns table =
                new TextColumns("result", "value", "error", "relative", "limited by", "other gauge differs by");
        for (ComparedResult each : budget.readings()) {
            double gauge = gaugeDifference(each);
            table.row(
                    each.name(),
                    withDigits(each.value(results), error(each)),
                    "± " + Format.number(error(each), 2),
                    Format.number(error(each) / each.scale(results), 2),
                    limit(each),
                    gauge > 0 ? Format.number(gauge, 2) : "");
        }
        System.out.print("The input as it is\n" + table);
    }

    private void showCheapest(CheapestInput cheapest) {
        TextColumns table = new TextColumns();
        for (ComparedResult each : budget.readings()) {
            if (Double.isFinite(each.allowance())) {
                table.row(
                        each.name(),
                        withDigits(each.value(cheapest.trial().results()), cheapest.error(each)),
                        "± " + Format.number(cheapest.error(each), 2));
            }
        }
        System.out.print((cheapest.meetsTolerance()
                        ? "The cheapest input found within " + Format.number(tolerance, 2)
                        : "The finest input tried")
                + " is " + directory.resolve("cheapest.toml") + ", at "
                + Format.number(cheapest.trial().cost() / budget.base().cost(), 2) + " times the cost\n" + table);
    }

    /** A value down to the second digit of its error. */
    private static String withDigits(double value, double error) {
        double digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error)) + 2;
        return Format.number(value, (int) Math.max(2, Math.min(16, Double.isNaN(digits) ? 2 : digits)));
    }
}
