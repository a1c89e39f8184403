package jrmt.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import jrmt.cluster.Launch;
import jrmt.cuda.DeviceChoice;
import jrmt.data.RunFailure;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.plan.Plan;
import jrmt.run.Outcome;
import jrmt.run.PlainRun;
import jrmt.run.Resources;
import jrmt.run.RunRequest;
import jrmt.run.Runs;
import jrmt.simulation.Observable;
import jrmt.simulation.RankState;
import jrmt.store.CheckpointStore;

/**
 * A run of jrmt from a Java program. It is immutable: each change gives a new one. docs/api.md has an example.
 *
 * <p>Bad input throws {@link InputException}, and a run that cannot go on throws {@link RunFailure}.
 */
public final class Calculation {
    private final Input input;
    private final List<Class<? extends Observable>> observables;
    private final Resources resources;

    private Calculation(Input input, List<Class<? extends Observable>> observables, Resources resources) {
        this.input = input;
        this.observables = observables;
        this.resources = resources;
    }

    /** Takes the text of an input file. */
    public static Calculation of(String toml) {
        return of(Input.parse(toml));
    }

    public static Calculation read(Path inputFile) {
        return of(Input.read(inputFile, List.of()));
    }

    private static Calculation of(Input input) {
        return new Calculation(input, List.of(), new Resources(OptionalInt.empty(), DeviceChoice.AUTO));
    }

    /** Sets a key as --set does, for example {@code with("pulse.intensity", 2e14)}. */
    public Calculation with(String key, Object value) {
        return new Calculation(input.withOverride(key + "=" + value), observables, resources);
    }

    /** Adds an observable. Its class must be public, with a public constructor that takes a {@link RankState}. */
    public Calculation observing(Class<? extends Observable> observable) {
        List<Class<? extends Observable>> more = new ArrayList<>(observables);
        more.add(observable);
        return new Calculation(input, List.copyOf(more), resources);
    }

    /** Without this, a run takes a thread for each CPU that it is granted. */
    public Calculation onThreads(int threads) {
        if (threads < 1) {
            throw new InputException("a run needs at least one thread, not " + threads);
        }
        return new Calculation(input, observables, new Resources(OptionalInt.of(threads), resources.device()));
    }

    /** Runs in this process, and writes no file. */
    public Result run() {
        return new Result(
                PlainRun.of(Plan.of(input), resources, observables, done -> {}).results());
    }

    /**
     * Runs as {@code jrmt run} does, on some ranks of this machine, with checkpoints and result files. If the directory
     * holds checkpoints of this input, the run goes on from them.
     *
     * @return nothing if a signal stopped the run at a checkpoint
     */
    public Optional<Result> runIn(Path directory, int ranks) {
        Runs runs = new Runs(
                new RunRequest(directory, Launch.local(ranks), resources, Optional.empty(), Double.POSITIVE_INFINITY),
                observables);
        Outcome outcome = new CheckpointStore(directory).isEmpty() ? runs.start(input, false) : runs.resume(input);
        return outcome == Outcome.FINISHED ? Optional.of(Result.read(directory)) : Optional.empty();
    }
}
