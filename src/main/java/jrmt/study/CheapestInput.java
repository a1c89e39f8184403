package jrmt.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import jrmt.data.RunFailure;
import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.plan.Plan;
import jrmt.report.Messages;
import jrmt.simulation.Estimate;
import jrmt.study.Trials.Trial;

/**
 * Searches for the cheapest settings within a tolerance. It refines what limits the results until they meet it, and
 * then coarsens one setting after another while the changes still fit into what is left.
 */
final class CheapestInput {
    private static final int MOST_ROUNDS = 5;
    private static final double MOST_COST = 100;
    private static final double COARSER = -0.6;
    private static final List<Refinement> COSTLY = List.of(
            Refinement.GRID_SPACING, Refinement.PARTIAL_WAVES, Refinement.OUTER_RADIUS, Refinement.HANDOFF_RADIUS);

    private final Trials trials;
    private final double tolerance;
    private final double mostCost;
    private final Map<String, Double> spent = new HashMap<>();
    private ErrorBudget budget;
    private Trial best;

    CheapestInput(ErrorBudget first, Trials trials, double tolerance) {
        this.trials = trials;
        this.tolerance = tolerance;
        budget = first;
        best = first.base();
        mostCost = MOST_COST * best.cost();
        // Each turn of a grid from the origin costs some twenty times more, and gains a factor of four.
        boolean refined = !best.plan().is(Keys.METHOD, "grid");
        for (int round = 0; round < MOST_ROUNDS && refined && !meetsTolerance(); round++) {
            refined = refine();
        }
        for (Refinement refinement : COSTLY) {
            boolean coarsened = meetsTolerance() && refinement.appliesTo(best.plan());
            for (int round = 0; round < MOST_ROUNDS && coarsened; round++) {
                coarsened = coarsen(refinement);
            }
        }
    }

    Trial trial() {
        return best;
    }

    boolean meetsTolerance() {
        return budget.gaps().isEmpty() && budget.excess(this::error, tolerance) <= 1;
    }

    double error(ComparedResult reading) {
        return budget.error(reading) + spent.getOrDefault(reading.name(), 0.0);
    }

    /** Turns each setting that uses more than its part of the tolerance. Returns whether the errors fell. */
    private boolean refine() {
        ErrorBudget before = budget;
        List<Refinement> limiting = new ArrayList<>(before.refinements());
        double part = 1.0 / limiting.size();
        limiting.removeIf(refinement -> before.excess(each -> before.share(each, refinement), tolerance) < part);
        if (limiting.contains(Refinement.INNER_BASIS)) {
            limiting.remove(Refinement.GRID_SPACING);
        }
        // The step goes first, so that the other turns can shorten it further.
        limiting.sort(Comparator.comparing(refinement -> refinement != Refinement.TIME_STEP));
        try {
            Plan plan = best.plan();
            for (Refinement refinement : limiting) {
                plan = Plan.of(Trials.turned(plan, best.stored().settings(), refinement, 1));
            }
            if (limiting.isEmpty() || Estimate.of(plan).seconds() > mostCost) {
                return false;
            }
            String names = limiting.stream().map(Refinement::setting).collect(Collectors.joining(", "));
            best = trials.run("Again, with finer " + names, plan.settings());
        } catch (InputException | RunFailure failure) {
            Messages.warn("the settings cannot be refined further: " + failure.getMessage());
            return false;
        }
        budget = new ErrorBudget(best, trials);
        return budget.excess(budget::error, tolerance) < before.excess(before::error, tolerance);
    }

    /** A coarser run is taken if it is cheaper, stays within the tolerance and draws no new warning. */
    private boolean coarsen(Refinement refinement) {
        Trial coarser;
        try {
            Plan plan = Plan.of(Trials.turned(best.plan(), best.stored().settings(), refinement, COARSER));
            if (plan.warnings().size() > best.plan().warnings().size()
                    || Estimate.of(plan).seconds() >= best.cost()) {
                return false;
            }
            coarser = trials.run("Coarser " + refinement.setting(), plan.settings());
        } catch (InputException | RunFailure tooCoarse) {
            return false;
        }
        ToDoubleFunction<ComparedResult> change = each -> each.distance(best.results(), coarser.results());
        if (coarser.results().warnings().size() > best.results().warnings().size()
                || budget.excess(each -> error(each) + change.applyAsDouble(each), tolerance) > 1) {
            return false;
        }
        budget.readings().forEach(each -> spent.merge(each.name(), change.applyAsDouble(each), Double::sum));
        best = coarser;
        return true;
    }
}
