package jrmt.run;

import java.nio.file.Path;
import java.util.Optional;
import jrmt.cluster.Collectives;
import jrmt.cluster.Rank;
import jrmt.data.Results;
import jrmt.data.RunFailure;
import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.report.Format;
import jrmt.report.Messages;
import jrmt.report.ResultReport;
import jrmt.simulation.Simulation;
import jrmt.store.Checkpoint;
import jrmt.store.CheckpointHead;
import jrmt.store.ResultStore;

/** A run as rank 0 leads it: batches of work, and between them the decisions to save and to stop. */
final class Leader {
    /** A batch lasts about this long, so that instructions cost nothing and a signal is still answered at once. */
    private static final double BATCH_SECONDS = 0.05;

    private final CheckedRun job;
    private final Simulation simulation;
    private final Rank rank;
    private final Collectives ranks;
    private final StopRequest stop;
    private final Path directory;
    private double earlierSeconds;
    private boolean saved;
    private double savedAtSeconds;
    private double savingSeconds;
    private double batchSeconds;

    Leader(CheckedRun job, Simulation simulation, Rank rank, StopRequest stop) {
        this.job = job;
        this.simulation = simulation;
        this.rank = rank;
        this.stop = stop;
        ranks = new Collectives(rank.transport());
        directory = job.request().directory();
    }

    Outcome run() {
        if (job.origin().isPresent()) {
            restore(job.origin().get());
        } else {
            ResultStore.clear(directory);
            job.store().clear();
        }
        int threads = job.request().resources().threadsOf(rank);
        System.out.println(simulation.totalSteps() + " steps on "
                + (ranks.size() == 1 ? "" : ranks.size() + " ranks, this one with ") + threads
                + (threads == 1 ? " thread" : " threads"));
        Optional<String> reason = propagate();
        Optional<String> failure = save();
        new Instruction(Instruction.Kind.END, 0).give(ranks);
        simulation.gatherCosts();
        if (reason.isEmpty()) {
            failure.ifPresent(cause -> Messages.warn(cause + "; without a last checkpoint the run cannot be extended"));
            return finish();
        }
        if (failure.isPresent()) {
            throw new RunFailure(failure.get() + ". Earlier checkpoints are untouched.");
        }
        System.out.println("Stopped by " + reason.get() + " at step " + simulation.step() + " of "
                + simulation.totalSteps() + ", t = " + Format.number(simulation.time(), 7)
                + (simulation.isAnalysing() ? ", during the analysis" : "")
                + ", with a checkpoint. Go on with: jrmt resume " + directory);
        return Outcome.STOPPED;
    }

    private void restore(Checkpoint origin) {
        CheckpointHead head = origin.head();
        if (head.step() > simulation.totalSteps()) {
            throw new InputException(Keys.AFTER_PULSE + " would end the run before its checkpoint, which is at t = "
                    + Format.number(head.time(), 7));
        }
        simulation.restore(origin.state(), origin::fill);
        earlierSeconds = head.wallSeconds();
        // Changed settings are worth a new checkpoint even if no step follows.
        saved = simulation.settings().toToml().equals(head.input());
    }

    /** Why the run stopped short, if it did. */
    private Optional<String> propagate() {
        double interval = job.plan().get(Keys.CHECKPOINT_EVERY);
        savedAtSeconds = stop.elapsedSeconds();
        int pieces = 1;
        try (RunProgress progress = new RunProgress()) {
            while (!simulation.finished()) {
                Optional<String> reason = reasonToStop();
                if (reason.isPresent()) {
                    return reason;
                }
                if (stop.elapsedSeconds() - savedAtSeconds >= interval) {
                    save().ifPresent(cause -> Messages.warn(cause + "; the run goes on, and will try again"));
                }
                double before = stop.elapsedSeconds();
                Instruction instruction = new Instruction(Instruction.Kind.PROCEED, pieces);
                instruction.give(ranks);
                instruction.proceed(simulation, job.stopAt());
                saved = false;
                batchSeconds = stop.elapsedSeconds() - before;
                double fitting = pieces * Math.min(BATCH_SECONDS, interval) / batchSeconds;
                pieces = (int) Math.max(1, Math.min(2.0 * pieces, fitting));
                progress.update(simulation);
            }
        }
        return Optional.empty();
    }

    /** Every command takes at least one batch of work, so that resuming under too short a limit still gets on. */
    private Optional<String> reasonToStop() {
        if (Instruction.reached(simulation, job.stopAt())) {
            return Optional.of("--stop-at");
        }
        double afterAnother = stop.elapsedSeconds() + batchSeconds + savingSeconds;
        if (batchSeconds > 0 && afterAnother >= job.request().wallSeconds()) {
            return Optional.of("--max-wall");
        }
        return stop.signal();
    }

    /** Why the checkpoint could not be written, if it could not. */
    private Optional<String> save() {
        double before = stop.elapsedSeconds();
        try {
            if (!saved) {
                Saver.save(simulation, ranks, job, earlierSeconds + before);
                saved = true;
            }
            return Optional.empty();
        } catch (Saver.NotSaved e) {
            return Optional.of(String.valueOf(e.getMessage()));
        } finally {
            savedAtSeconds = stop.elapsedSeconds();
            savingSeconds = savedAtSeconds - before;
        }
    }

    private Outcome finish() {
        Results results = simulation.results();
        double wallSeconds = earlierSeconds + stop.elapsedSeconds();
        if (job.origin().isPresent()) {
            ResultStore.clear(directory);
        }
        ResultStore.write(directory, simulation.settings(), results, wallSeconds, simulation.costs());
        System.out.print(ResultReport.text(results, wallSeconds, directory));
        for (String warning : results.warnings()) {
            if (!job.plan().warnings().contains(warning)) {
                Messages.warn(warning);
            }
        }
        return Outcome.FINISHED;
    }
}
