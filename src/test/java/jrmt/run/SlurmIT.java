package jrmt.run;

import static jrmt.run.Commands.assertSays;
import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import jrmt.cluster.Needs;
import jrmt.store.CheckpointStore;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped job scripts, under a real Slurm. */
class SlurmIT {
    @TempDir
    private static Path home;

    @AutoClose
    private static PrivateSlurm slurm;

    @TempDir
    private Path directory;

    @BeforeAll
    static void startSlurm() throws IOException {
        Needs.mpj();
        slurm = new PrivateSlurm(home);
        slurm.start();
    }

    private String submit(String script, Path input, Path out) {
        return slurm.run(
                        "env",
                        "JRMT_JAVA_OPTS=" + Commands.BRIEF.get("JRMT_JAVA_OPTS"),
                        "sbatch",
                        "--parsable",
                        "--ntasks=3",
                        "--cpus-per-task=1",
                        "--output=" + directory.resolve("log"),
                        script,
                        input.toString(),
                        out.toString(),
                        "--set",
                        "pulse.cep=30")
                .strip();
    }

    /** What Slurm says of the job once it has left the queue. */
    private static String awaitEnd(String job) {
        slurm.await("the job's end", () -> {
            LockSupport.parkNanos(200_000_000);
            return slurm.run("squeue", "-h", "-j", job).isBlank();
        });
        return slurm.run("scontrol", "show", "job", job);
    }

    private String log() {
        try {
            return Files.readString(directory.resolve("log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The signal is the one that --signal has Slurm send, without the half minute between its looks at the clock. */
    @Test
    void aSignalledJobCheckpointsRequeuesItselfAndFinishes() {
        Path input = Inputs.write(directory, Inputs.RESTLESS);
        here(0, "run", input, "--out", directory, "--set", "pulse.cep=30", "--set", "output.checkpoint_every=600");
        Path out = directory.resolve("a run");
        String job = submit("slurm/cpu.sbatch", input, out);
        slurm.await("a checkpoint", () -> !new CheckpointStore(out).isEmpty());
        slurm.run("scancel", "--batch", "--signal=USR1", job);
        assertSays(awaitEnd(job) + log(), "JobState=COMPLETED", "Restarts=1");
        assertSays(log(), "on 3 ranks", "Stopped by SIGUSR1", "requeueing job " + job, "Resuming from checkpoint");
        assertEquals(3, Finished.in(directory).assertAgrees(out).slabs().size());
    }

    @Test
    void badInputIsToldOnceAndEndsTheJob() {
        Path out = directory.resolve("out");
        String job = submit("slurm/cpu.sbatch", Inputs.write(directory, Inputs.RESTLESS + "harmonix = true"), out);
        assertSays(awaitEnd(job) + log(), "JobState=FAILED", "ExitCode=2:0", "Restarts=0");
        assertEquals(1, log().lines().filter(line -> line.contains("harmonix")).count(), log());
        assertFalse(Files.exists(out));
    }

    /** This Slurm's GPUs are two device files with no driver behind them. */
    @Test
    void theGpuScriptGetsItsDevicesAndDoesNotFallBackToTheCpu() {
        String job = submit("slurm/gpu.sbatch", Inputs.write(directory, Inputs.RESTLESS), directory.resolve("out"));
        assertSays(awaitEnd(job) + log(), "gres:gpu:2", "ExitCode=1:0", "Restarts=0", "driver");
    }
}
