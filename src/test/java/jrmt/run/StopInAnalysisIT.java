package jrmt.run;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import jrmt.cluster.Child;
import jrmt.cluster.Namespace;
import jrmt.cluster.Needs;
import jrmt.store.CheckpointStore;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A signal that comes while the ranks analyse, or while rank 0 sets up, ends the job at a checkpoint. */
class StopInAnalysisIT {
    @AutoClose
    private final Namespace network = new Namespace();

    @TempDir
    private Path directory;

    @Test
    void theAnalysisGoesOnFromWhereItWasStopped() {
        Needs.mpj();
        Path input = Inputs.write(
                directory,
                Inputs.ALIGNED
                        .replace("energy_points = 100", "energy_points = 100000")
                        .replace("partial_waves = 4", "partial_waves = 8"));
        Path straight = directory.resolve("straight");
        Path out = directory.resolve("out");
        Commands.here(0, "run", input, "--out", straight);
        // The first line of progress comes after two seconds. Without the optimising compiler, much is left by then.
        try (Child run = Commands.start(
                network,
                Map.of("JRMT_JAVA_OPTS", "-XX:TieredStopAtLevel=1"),
                "run",
                input,
                "--out",
                out,
                "--ranks",
                3,
                "--threads",
                1,
                "--set",
                "numerics.kernel=scalar")) {
            run.awaitPrinted("Finding the photoelectrons");
            Child.signal(run.rank(0), "USR1");
            run.expect(75, "Stopped by SIGUSR1", "during the analysis");
        }
        double[] progress =
                new CheckpointStore(out).newestSound(warning -> {}).state().get("electrons/progress");
        assertTrue(progress[0] > 0, "the checkpoint must hold what was done");
        Commands.here(0, "resume", out, "--set", "numerics.kernel=vector");
        Finished.in(straight).assertAgrees(out);
    }

    @Test
    void aRunThatIsStoppedInItsSetUpResumesFromItsInput() {
        Path input = Inputs.write(directory, Inputs.TILTED);
        Path straight = directory.resolve("straight");
        Path out = directory.resolve("out");
        Commands.here(0, "run", input, "--out", straight);
        // The interpreter alone makes the set-up outlast the signal's period of grace.
        Map<String, String> slow = Map.of(
                "JRMT_JAVA_OPTS",
                "-Xint",
                "JRMT_CACHE",
                directory.resolve("cache").toString());
        try (Child run = Commands.start(network, slow, "run", input, "--out", out)) {
            run.awaitPrinted("using the CPU");
            Child.signal(run.rank(0), "USR1");
            run.expect(75, "Stopped by SIGUSR1 during the set-up");
        }
        Commands.assertSays(Commands.here(0, "resume", out), "Resuming from checkpoint 000001");
        Finished.in(straight).assertAgrees(out);
    }
}
