package jrmt.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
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

    @Mixin
    private RankOptions ranks;

    @Option(names = "--stop-at", paramLabel = "T", description = "Checkpoint and stop at this simulated time.")
    private @Nullable String stopAt;

    @Option(names = "--max-wall", paramLabel = "HH:MM:SS", description = "Checkpoint and stop after this wall time.")
    private @Nullable String maxWall;

    /** Does the work as rank 0, and gives its exit status. In another task of an mpirun or srun, serves as a rank instead. */
    int perform(Path directory, Function<Runs, Outcome> work) {
        return ranks.lead(directory, launch -> {
            RunRequest request = new RunRequest(
                    directory, launch, resources.resources(), Optional.ofNullable(stopAt), wallSeconds());
            return work.apply(new Runs(request)).exitStatus();
        });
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
