package jrmt.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import jrmt.cluster.Cluster;
import jrmt.cluster.Signals;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.report.Messages;
import jrmt.simulation.Observable;
import jrmt.simulation.RankState;
import jrmt.store.Checkpoint;
import jrmt.store.CheckpointHead;
import jrmt.store.CheckpointStore;
import jrmt.store.ResultStore;

/** Starts and resumes runs, on rank 0. Nothing in a directory is touched until every check has passed. */
@SuppressWarnings("try")
public final class Runs {
    private final RunRequest request;
    private final List<Class<? extends Observable>> observables;
    private final Path directory;
    private final CheckpointStore store;
    private final StopRequest stop = new StopRequest();

    public Runs(RunRequest request) {
        this(request, List.of());
    }

    /**
     * Runs with a program's own observables. Each class must be public, with a public constructor that takes a {@link
     * RankState}. A run that is resumed needs the same ones.
     */
    public Runs(RunRequest request, List<Class<? extends Observable>> observables) {
        this.request = request;
        this.observables = List.copyOf(observables);
        directory = request.directory();
        store = new CheckpointStore(directory);
    }

    /** With {@code force}, an earlier result and its checkpoints give way. */
    public Outcome start(Input input, boolean force) {
        try (Signals signals = Signals.divertTo(stop)) {
            CheckedRun job = job(input, input.toToml(), Optional.empty());
            try (DirectoryLock lock = new DirectoryLock(directory)) {
                if (!force) {
                    refuseOverwrite(directory);
                }
                return launch(job);
            }
        }
    }

    /** Throws {@link InputException} if a new run would replace anything in the directory. */
    public static void refuseOverwrite(Path directory) {
        ResultStore.refuseOverwrite(directory);
        if (!new CheckpointStore(directory).isEmpty()) {
            throw new InputException(directory + " holds the checkpoints of an earlier run; go on with"
                    + " jrmt resume, choose another --out, or add --force to start again");
        }
        if (Files.exists(directory.resolve("input.toml"))) {
            throw new InputException(directory + " holds an input.toml, which the run would replace with its own;"
                    + " rename it, choose another --out, or add --force");
        }
    }

    /**
     * Goes on from the newest sound checkpoint.
     *
     * @param original the input that the checkpoint must have been made from, if that is to be checked
     * @param overrides as for --set
     */
    public Outcome resume(Optional<Path> original, List<String> overrides) {
        return resumeAs(
                stored -> original.isPresent() ? Input.read(original.get(), overrides) : changed(stored, overrides));
    }

    /** The same, for the input that the checkpoint must have been made from. */
    public Outcome resume(Input original) {
        return resumeAs(stored -> original);
    }

    private Outcome resumeAs(UnaryOperator<Input> wish) {
        if (!DirectoryLock.wasUsed(directory) && store.isEmpty()) {
            throw new InputException("there is no checkpoint to resume in " + directory
                    + (Files.isDirectory(directory) ? "" : ", which is not a directory"));
        }
        try (Signals signals = Signals.divertTo(stop);
                DirectoryLock lock = new DirectoryLock(directory)) {
            Checkpoint origin = store.newestSound(Messages::warn);
            CheckpointHead head = origin.head();
            Input stored = Input.parse(head.input());
            Input wanted = wish.apply(stored);
            CheckedRun job = job(
                    new ResumeRules(stored, Input.parse(head.requested())).adopt(wanted),
                    head.requested(),
                    Optional.of(origin).filter(checkpoint -> head.totalSteps() > 0));
            String time = Format.number(head.time(), 7);
            if (job.stopAt() < head.time()) {
                throw new InputException("--stop-at lies before the checkpoint, which is at t = " + time);
            }
            System.out.println("Resuming from checkpoint " + origin.name() + ", at step " + head.step()
                    + (head.totalSteps() > 0 ? " of " + head.totalSteps() : "") + ", t = " + time);
            return launch(job);
        }
    }

    /** Whether a signal asked for a stop, even if the run was too near its end to make one. */
    public boolean wasSignalled() {
        return stop.signal().isPresent();
    }

    /** Changes the directory, unless a run is using it. */
    public void whileLocked(Runnable change) {
        try (DirectoryLock lock = new DirectoryLock(directory)) {
            change.run();
        }
    }

    private static Input changed(Input input, List<String> overrides) {
        Input changed = input;
        for (String override : overrides) {
            changed = changed.withOverride(override);
        }
        return changed;
    }

    private CheckedRun job(Input input, String requested, Optional<Checkpoint> origin) {
        Plan plan = Plan.of(input);
        MemoryCheck.require(plan, request.launch().size(), request.resources().device());
        Optional<String> stopAt = request.stopAt();
        double time = stopAt.isPresent() ? input.time("--stop-at", stopAt.get()) : Double.POSITIVE_INFINITY;
        return new CheckedRun(request, plan, requested, store, origin, time, observables);
    }

    private Outcome launch(CheckedRun job) {
        for (String line : job.plan().describe()) {
            System.out.println(line);
        }
        for (String warning : job.plan().warnings()) {
            Messages.warn(warning);
        }
        DiskCheck.warning(job.plan(), directory).ifPresent(Messages::warn);
        List<String> arguments = request.launch().size() > 1 ? Follower.arguments(job) : List.of();
        return Cluster.run(
                request.launch(),
                Follower.class,
                arguments,
                rank -> request.resources()
                        .simulate(
                                job.plan(),
                                rank,
                                observables,
                                new SetUpProgress(stop),
                                simulation -> new Leader(job, simulation, rank, stop).run())
                        .orElseGet(() -> stopInSetUp(job)));
    }

    private Outcome stopInSetUp(CheckedRun job) {
        if (job.origin().isEmpty()) {
            ResultStore.clear(directory);
            store.clear();
            Saver.saveInput(job);
        }
        System.out.println("Stopped by " + stop.signal().orElse("a signal")
                + " during the set-up. Go on with: jrmt resume " + directory);
        return Outcome.STOPPED;
    }
}
