package jrmt.run;

import java.nio.file.Path;
import java.util.Optional;
import jrmt.cluster.Rank;
import jrmt.cluster.Transport;
import jrmt.data.Results;
import jrmt.data.RunFailure;
import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.report.Format;
import jrmt.report.Messages;
import jrmt.report.Progress;
import jrmt.report.ResultReport;
import jrmt.simulation.Simulation;
import jrmt.store.Checkpoint;
import jrmt.store.CheckpointHead;
import jrmt.store.ResultStore;

/** A run as rank 0 leads it: batches of steps, and between them the decisions to save and to stop. */
final class RunLoop {
    /** A batch lasts about this long, so that orders cost nothing and a signal is still answered at once. */
    private static final double BATCH_SECONDS = 0.05;

    private final Job job;
    private final Simulation simulation;
    private final Rank rank;
    private final Transport transport;
    private final StopRequest stop;
    private final Path directory;
    private double earlierSeconds;
    private long savedStep = -1;
    private double savedAtSeconds;
    private double savingSeconds;
    private double batchSeconds;

    RunLoop(Job job, Simulation simulation, Rank rank, StopRequest stop) {
        this.job = job;
        this.simulation = simulation;
        this.rank = rank;
        this.stop = stop;
        transport = rank.transport();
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
                + (transport.size() == 1 ? "" : transport.size() + " ranks, this one with ") + threads
                + (threads == 1 ? " thread" : " threads"));
        Optional<String> reason = propagate();
        Optional<String> failure = save();
        new Order(Order.Kind.END, 0).give(transport);
        if (reason.isEmpty()) {
            failure.ifPresent(cause -> Messages.warn(cause + "; without a last checkpoint the run cannot be extended"));
            return finish();
        }
        if (failure.isPresent()) {
            throw new RunFailure(failure.get() + ". Earlier checkpoints are untouched.");
        }
        System.out.println("Stopped by " + reason.get() + " at step " + simulation.step() + " of "
                + simulation.totalSteps() + ", t = " + Format.number(simulation.time(), 7)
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
        savedStep = simulation.settings().toToml().equals(head.input()) ? head.step() : -1;
    }

    /** Why the run stopped short, if it did. */
    private Optional<String> propagate() {
        double interval = job.plan().get(Keys.CHECKPOINT_EVERY);
        savedAtSeconds = stop.elapsedSeconds();
        int stretches = 1;
        try (Progress progress = new Progress("Propagating")) {
            while (!simulation.finished()) {
                Optional<String> reason = reasonToStop();
                if (reason.isPresent()) {
                    return reason;
                }
                if (stop.elapsedSeconds() - savedAtSeconds >= interval) {
                    save().ifPresent(cause -> Messages.warn(cause + "; the run goes on, and will try again"));
                }
                double before = stop.elapsedSeconds();
                Order order = new Order(Order.Kind.ADVANCE, stretches);
                order.give(transport);
                order.advance(simulation, job.stopAt());
                batchSeconds = stop.elapsedSeconds() - before;
                double fitting = stretches * Math.min(BATCH_SECONDS, interval) / batchSeconds;
                stretches = (int) Math.max(1, Math.min(2.0 * stretches, fitting));
                progress.update(simulation.progress());
            }
        }
        return Optional.empty();
    }

    /** Every command takes at least one batch of steps, so that resuming under too short a limit still gets on. */
    private Optional<String> reasonToStop() {
        if (simulation.time() >= job.stopAt()) {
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
            if (simulation.step() != savedStep) {
                Saver.save(simulation, transport, job, earlierSeconds + before);
                savedStep = simulation.step();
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
        ResultStore.write(directory, simulation.settings(), results, wallSeconds);
        System.out.print(ResultReport.text(results, wallSeconds, directory));
        for (String warning : results.warnings()) {
            if (!job.plan().warnings().contains(warning)) {
                Messages.warn(warning);
            }
        }
        return Outcome.FINISHED;
    }
}
