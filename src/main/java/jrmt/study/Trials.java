package jrmt.study;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.plan.Plan;
import jrmt.report.Messages;
import jrmt.report.Progress;
import jrmt.run.Outcome;
import jrmt.run.PlainRun;
import jrmt.simulation.Estimate;
import jrmt.store.CheckpointStore;
import jrmt.store.ResultStore;
import jrmt.store.StoredResult;
import jrmt.store.Version;

/** Makes the runs of a convergence study, and keeps each on disk, so that a study that was cut short loses little. */
final class Trials {
    /** A plan, and what its run gave. */
    record Trial(Plan plan, StoredResult stored) {
        Results results() {
            return stored.results();
        }

        /** The estimate, which unlike the clock is the same every time. */
        double cost() {
            return Estimate.of(plan).seconds();
        }
    }

    private final Path directory;
    private final Batch batch;
    private final boolean reuse;
    private final Set<Path> made = new HashSet<>();

    Trials(Path directory, Batch batch, boolean reuse) {
        this.directory = directory;
        this.batch = batch;
        this.reuse = reuse;
    }

    Trial run(String label, Input input) {
        Plan plan = Plan.of(input);

        Point point = new Point(
                label,
                plan.settings(),
                directory.resolve(
                        Point.fingerprint(Version.text() + plan.settings().toToml())));
        if (!((reuse || made.contains(point.directory())) && point.isFinished())) {
            Messages.note(label);
            make(point, plan);
            made.add(point.directory());
        }
        return new Trial(plan, ResultStore.read(point.directory()));
    }

    /** A run that needs several ranks is long enough to need checkpoints too, until it has finished. */
    private void make(Point point, Plan plan) {
        if (batch.launch().size() > 1) {
            if (batch.run(point, point.input(), !reuse) == Outcome.STOPPED) {
                throw new Stopped();
            }
            new CheckpointStore(point.directory()).clear();
            return;
        }
        point.claim();
        try (Progress progress = new Progress("  " + point.label())) {
            PlainRun run = PlainRun.of(plan, batch.resources(), progress::update);
            ResultStore.write(point.directory(), run.settings(), run.results(), run.wallSeconds());
        }
    }

    /**
     * Turns one setting of a plan. A time step that the input fixes shrinks as far as stability asks.
     *
     * @throws InputException if the setting cannot be turned that far
     */
    static Input turned(Plan plan, Input used, Refinement refinement, double turn) {
        Input input = refinement.turn(plan, used, turn);
        Optional<Double> step = plan.find(Keys.TIME_STEP);
        if (step.isEmpty() || refinement == Refinement.TIME_STEP) {
            return input;
        }
        double byGrid = Math.pow(input.numerics().get(Keys.GRID_SPACING) / plan.get(Keys.GRID_SPACING), 2);
        double byEstimate = freeSteps(plan.settings()) / freeSteps(input);
        return input.with(Keys.TIME_STEP, step.get() * Math.min(1, Math.min(byGrid, byEstimate)));
    }

    private static double freeSteps(Input input) {
        return (double) Estimate.of(Plan.of(input.without(Keys.TIME_STEP))).steps();
    }
}
