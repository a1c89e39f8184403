package jrmt.run;

import java.util.function.DoubleConsumer;
import jrmt.cluster.Rank;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.plan.Plan;

/**
 * One run from start to end in this process, with no file, checkpoint or signal handling.
 *
 * @param settings the input with every chosen setting filled in
 */
public record PlainRun(Input settings, Results results, double wallSeconds) {
    /** {@code progress} hears often of the fraction done. */
    public static PlainRun of(Plan plan, Resources resources, DoubleConsumer progress) {
        long start = System.nanoTime();
        MemoryCheck.require(plan, 1, resources.device());
        return resources.simulate(plan, Rank.alone(), simulation -> {
            while (!simulation.finished()) {
                simulation.advance(Double.POSITIVE_INFINITY);
                progress.accept(simulation.progress());
            }
            return new PlainRun(simulation.settings(), simulation.results(), 1e-9 * (System.nanoTime() - start));
        });
    }
}
