package jrmt.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import jrmt.data.Results;
import jrmt.data.RunFailure;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.study.Trials.Trial;

/**
 * The error of one run, setting by setting. Each setting is refined alone, and the changes are added without their
 * signs, so that errors which happen to cancel are not missed.
 */
final class ErrorBudget {
    /** A turn is taken to remove four fifths of its setting's error. */
    private static final double UNSEEN = 1.25;

    private record Change(Results from, Results to) {}

    private final Trial base;
    private final List<ComparedResult> readings;
    private final Map<Refinement, Change> changes = new EnumMap<>(Refinement.class);
    private final List<String> gaps = new ArrayList<>();

    ErrorBudget(Trial base, Trials trials) {
        this.base = base;
        readings = ComparedResult.of(base.results());
        for (Refinement refinement : Refinement.values()) {
            if (!refinement.appliesTo(base.plan())) {
                continue;
            }
            try {
                Input finer = Trials.turned(base.plan(), base.stored().settings(), refinement, 1);
                Change grid = refinement == Refinement.INNER_BASIS ? changes.get(Refinement.GRID_SPACING) : null;
                changes.put(
                        refinement,
                        new Change(
                                grid == null ? base.results() : grid.to(),
                                trials.run("Finer " + refinement.setting(), finer)
                                        .results()));
            } catch (InputException | RunFailure failure) {
                gaps.add("the error bars leave out " + refinement.setting() + ", which could not be refined: "
                        + failure.getMessage());
            }
        }
    }

    Trial base() {
        return base;
    }

    List<ComparedResult> readings() {
        return readings;
    }

    /** Why the budget is incomplete, if it is. */
    List<String> gaps() {
        return gaps;
    }

    Set<Refinement> refinements() {
        return changes.keySet();
    }

    double share(ComparedResult reading, Refinement refinement) {
        Change change = Objects.requireNonNull(changes.get(refinement));
        return UNSEEN * reading.distance(change.from(), change.to());
    }

    double error(ComparedResult reading) {
        return refinements().stream()
                .mapToDouble(refinement -> share(reading, refinement))
                .sum();
    }

    String limit(ComparedResult reading) {
        return refinements().stream()
                .max(Comparator.comparingDouble(refinement -> share(reading, refinement)))
                .map(Refinement::setting)
                .orElse("unknown");
    }

    /** The largest of some errors, each as a share of what the tolerance allows its result. */
    double excess(ToDoubleFunction<ComparedResult> error, double tolerance) {
        return readings.stream()
                .mapToDouble(each -> each.excess(error.applyAsDouble(each), base.results(), tolerance))
                .max()
                .orElse(0);
    }
}
