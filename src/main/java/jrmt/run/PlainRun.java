package jrmt.run;

import java.util.List;
import java.util.function.DoubleConsumer;
import jrmt.cluster.Rank;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.plan.Plan;
import jrmt.simulation.Observable;

/**
 * One run from start to end in this process, with no file, checkpoint or signal handling.
 *
 * @param settings the input with every chosen setting filled in
 */
public record PlainRun(Input settings, Results results, double wallSeconds) {
    /** {@code progress} hears often of the fraction done. */
    public static PlainRun of(Plan plan, Resources resources, DoubleConsumer progress) {
        return of(plan, resources, List.of(), progress);
    }

    /** The same, with a program's own observables. */
    public static PlainRun of(
            Plan plan, Resources resources, List<Class<? extends Observable>> observables, DoubleConsumer progress) {
        long start = System.nanoTime();
        MemoryCheck.require(plan, 1, resources.device());
        return resources
                .simulate(plan, Rank.alone(), observables, (stage, seconds) -> true, simulation -> {
                    while (!simulation.finished()) {
                        simulation.proceed(Double.POSITIVE_INFINITY);
                        progress.accept(simulation.progress());
                    }
                    return new PlainRun(
                            simulation.settings(), simulation.results(), 1e-9 * (System.nanoTime() - start));
                })
                .orElseThrow();
    }
}
