package jrmt.study;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jrmt.cluster.Launch;
import jrmt.data.RunFailure;
import jrmt.input.Input;
import jrmt.run.Outcome;
import jrmt.run.Resources;
import jrmt.run.RunRequest;
import jrmt.run.Runs;
import org.apiguardian.api.API;

/** Makes the runs of a study one after another, each an ordinary run with checkpoints, on the same ranks. */
@API(status = API.Status.INTERNAL)
public record Batch(Launch launch, Resources resources) {
    /** In this process alone. */
    static Batch local(Resources resources) {
        return new Batch(Launch.local(1), resources);
    }

    private Runs runs(Path directory) {
        return new Runs(new RunRequest(directory, launch, resources, Optional.empty(), Double.POSITIVE_INFINITY));
    }

    /**
     * Runs a point, or resumes it unless {@code afresh}. What the run would print goes to run.log in its directory.
     *
     * @param settings the point's input, perhaps with numerics that it shares with other points
     */
    Outcome run(Point point, Input settings, boolean afresh) {
        Runs runs = runs(point.directory());
        boolean resume = !afresh && point.ownsDirectory() && point.hasCheckpoint();
        if (!resume) {
            runs.whileLocked(point::claim);
        }
        Path file = point.directory().resolve("run.log");
        PrintStream terminal = System.out;
        try (PrintStream log =
                new PrintStream(new FileOutputStream(file.toFile(), resume), true, StandardCharsets.UTF_8)) {
            System.setOut(log);
            Outcome outcome = resume ? runs.resume(Optional.empty(), List.of()) : runs.start(settings, false);
            return runs.wasSignalled() ? Outcome.STOPPED : outcome;
        } catch (IOException failure) {
            throw new RunFailure("cannot write " + file + ": " + failure.getMessage(), failure);
        } finally {
            System.setOut(terminal);
        }
    }
}
