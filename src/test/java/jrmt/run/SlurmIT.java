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

    @Test
    void aJobArraySharesAScanAndLeavesOneTable() throws IOException {
        Path out = directory.resolve("scan");
        String job = slurm.run(
                        "sbatch",
                        "--parsable",
                        "--array=1-2",
                        "--cpus-per-task=1",
                        "--output=" + directory.resolve("log-%a"),
                        "slurm/scan.sbatch",
                        "inputs/h2plus-40ev.toml",
                        "--over",
                        "pulse.cycles=2,3,4",
                        "--out",
                        out.toString())
                .strip();
        awaitEnd(job);
        Commands.assertSays(Files.readString(directory.resolve("log-1")), "Part 1 of 2: 2 of the points");
        Commands.assertSays(Files.readString(directory.resolve("log-2")), "Part 2 of 2: 1 of the points");
        assertEquals(4, Files.readAllLines(out.resolve("scan.csv")).size());
    }

    /** What Slurm says of the job once it has left the queue. */
    private static String awaitEnd(String job) {
        slurm.await("the job's end", () -> {
            LockSupport.parkNanos(200_000_000);
            return slurm.run("squeue", "-h", "-j", job).isBlank();
        });
        return slurm.run("scontrol", "show", "job", job);
    }

    /** Slurm lists a task's process as: id, job, step, local number, global number. */
    private static ProcessHandle task(String job, int number) {
        return slurm.run("scontrol", "listpids", job + ".0")
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(fields -> fields[fields.length - 1].equals(Integer.toString(number)))
                .findFirst()
                .flatMap(fields -> ProcessHandle.of(Long.parseLong(fields[0])))
                .orElseThrow();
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
    void aJobOutlivesTheSignalAndADeadRank() {
        Path input = Inputs.write(directory, Inputs.RESTLESS);
        here(0, "run", input, "--out", directory, "--set", "pulse.cep=30", "--set", "output.checkpoint_every=600");
        Path out = directory.resolve("a run");
        String job = submit("slurm/cpu.sbatch", input, out);
        slurm.await("a checkpoint", () -> Commands.newestCheckpoint(out, ".sha256") > 0);
        slurm.run("scancel", "--batch", "--signal=USR1", job);
        slurm.await("the resumption", () -> log().contains("Resuming from checkpoint"));
        int resumed = Integer.parseInt(log().replaceFirst("(?s).*Resuming from checkpoint (\\d+).*", "$1"));
        slurm.await("a newer checkpoint", () -> Commands.newestCheckpoint(out, ".sha256") > resumed);
        task(job, 2).destroyForcibly();
        assertSays(awaitEnd(job) + log(), "JobState=COMPLETED", "Restarts=2");
        assertSays(log(), "on 3 ranks", "Stopped by SIGUSR1", "requeueing job " + job, "error: rank 2 on ");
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
