package jrmt.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import jrmt.cluster.Cluster;
import jrmt.cluster.Launch;
import jrmt.cluster.SlurmStep;
import jrmt.input.InputException;
import jrmt.run.Outcome;
import jrmt.run.RunRequest;
import jrmt.run.Runs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that run and resume share. */
final class RunOptions {
    @Mixin
    private ResourceOptions resources;

    @Option(names = "--ranks", paramLabel = "N", description = "MPJ Express processes: the inner region and N-1 slabs.")
    private @Nullable Integer ranks;

    @Option(names = "--hosts", paramLabel = "FILE", description = "Start the ranks on these hosts, through ssh.")
    private @Nullable Path hosts;

    @Option(names = "--stop-at", paramLabel = "T", description = "Checkpoint and stop at this simulated time.")
    private @Nullable String stopAt;

    @Option(names = "--max-wall", paramLabel = "HH:MM:SS", description = "Checkpoint and stop after this wall time.")
    private @Nullable String maxWall;

    /** Does the work as rank 0, and gives its exit status. In another task of an srun, serves as a rank instead. */
    int perform(Path directory, Function<Runs, Outcome> work) {
        Optional<SlurmStep> step = SlurmStep.current(directory);
        if (step.isPresent() && step.get().rank() > 0) {
            step.get().serve();
        }
        try {
            RunRequest request = new RunRequest(
                    directory, launch(step), resources.resources(), Optional.ofNullable(stopAt), wallSeconds());
            return work.apply(new Runs(request)).exitStatus();
        } finally {
            if (step.isPresent()) {
                Cluster.dismiss(step.get());
            }
        }
    }

    private Launch launch(Optional<SlurmStep> step) {
        OptionalInt count = ResourceOptions.count("--ranks", ranks, Cluster.MOST_RANKS);
        if (step.isEmpty()) {
            return hosts == null ? Launch.local(count.orElse(1)) : Launch.onHosts(hosts, count);
        }
        int tasks = step.get().size();
        if (hosts != null || count.orElse(tasks) != tasks) {
            throw new InputException(
                    "srun has started " + tasks + " tasks, which are the ranks: leave out --ranks and --hosts");
        }
        return step.get();
    }

    /** Slurm reads MM:SS where others read HH:MM, so all three fields are needed. */
    private double wallSeconds() {
        if (maxWall == null) {
            return Double.POSITIVE_INFINITY;
        }
        if (!maxWall.matches("(\\d{1,4}-)?\\d{1,5}:[0-5]?\\d:[0-5]?\\d")) {
            throw new InputException("--max-wall takes HH:MM:SS or DAYS-HH:MM:SS, not \"" + maxWall + "\"");
        }
        String[] fields = (maxWall.contains("-") ? maxWall : "0-" + maxWall).split("[-:]", -1);
        double hours = 24.0 * Integer.parseInt(fields[0]) + Integer.parseInt(fields[1]);
        return 3600 * hours + 60.0 * Integer.parseInt(fields[2]) + Integer.parseInt(fields[3]);
    }
}
