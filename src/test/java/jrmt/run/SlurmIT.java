package jrmt.run;

import static jrmt.run.Commands.assertSays;
import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import jrmt.cluster.Child;
import jrmt.cluster.EchoJava;
import jrmt.cluster.MpiLibraries;
import jrmt.cluster.Needs;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    private static ProcessHandle task(String job, int number) {
        return slurm.processes()
                .filter(process -> Child.environment(process)
                        .containsAll(List.of("SLURM_JOB_ID=" + job, "SLURM_STEP_ID=0", "SLURM_PROCID=" + number)))
                .filter(process -> Child.commandLine(process).contains("jrmt.cli.Main"))
                .findFirst()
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

    @ParameterizedTest
    @EnumSource(MpiLibraries.class)
    void srunGivesTheResultsOfOneProcessOverEitherLibrary(MpiLibraries library) {
        library.require();
        Path input = Inputs.write(directory, Inputs.ALIGNED);
        here(0, "run", input, "--out", directory);
        Path out = directory.resolve("out");
        String printed = slurm.run(
                "srun",
                "--mpi=" + library.slurmPlugin(),
                "-n3",
                "./jrmt",
                "run",
                input.toString(),
                "--out",
                out.toString());
        assertSays(printed, "using " + library.title(), "srun started the ranks");
        assertEquals(3, Finished.in(directory).assertAgrees(out).slabs().size());
    }

    @Test
    void aKilledRankEndsANativeStep() {
        MpiLibraries.MPICH.require();
        Path input = Inputs.write(directory, Inputs.RESTLESS.replace("cycles = 30", "cycles = 3000"));
        try (Child step = slurm.start(
                "env",
                "JRMT_TIMEOUT=3",
                "srun",
                "--mpi=pmi2",
                "--job-name=killed",
                "-n2",
                "./jrmt",
                "run",
                input.toString(),
                "--out",
                directory.toString())) {
            step.awaitPrinted("steps on 2 ranks");
            task(slurm.run("squeue", "-h", "--name=killed", "-o", "%i").strip(), 1)
                    .destroyForcibly();
            assertNotEquals(0, step.status());
        }
    }

    /** What each task's launcher passes to Java, when the shell command has started them as $JRMT. */
    private String launched(String command) throws IOException {
        Path launcher = EchoJava.install(directory);
        return slurm.run(
                "env", "JAVA_HOME=" + directory, "JRMT_CACHE=" + directory, "JRMT=" + launcher, "sh", "-c", command);
    }

    /** The heap is nine tenths of what is left of a task's share after 200 MB. */
    private static void assertHeap(String printed, String task, int megabytes) {
        assertTrue(
                printed.lines().anyMatch(line -> line.contains(task) && line.contains(" -Xmx" + megabytes + "m ")),
                printed);
    }

    @Test
    void nodesWithUnequalNumbersOfTasksEachShareTheirOwnMemory() throws IOException {
        String printed = launched("salloc -p both -N2 -n9 --mem=9600 srun $JRMT");
        assertHeap(printed, "task 0 of 9", 8460);
        assertHeap(printed, "task 8 of 9", 900);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--gres=gpu:2", "--gpus-per-task=1"})
    void memoryThatIsGrantedByTheGpuIsShared(String gpus) throws IOException {
        assertHeap(launched("salloc -n2 " + gpus + " --mem-per-gpu=1200 srun $JRMT"), "task 1 of 2", 900);
    }

    @Test
    void aCommandInAnInteractiveShellRunsAloneButAStepStartedThereDoesNot() throws IOException {
        String typed = "$JRMT; srun --overlap -n2 sh -c \"$JRMT; true\" </dev/null; exit";
        String printed =
                launched("echo '" + typed + "' | script -qec 'salloc -n2 --mem=2400 srun --pty bash --norc' /dev/null");
        assertHeap(printed, "task 0 of none", 1980);
        assertHeap(printed, "task 0 of 2", 900);
    }

    /** This Slurm's GPUs are two device files with no driver behind them. */
    @Test
    void theGpuScriptGetsItsDevicesAndDoesNotFallBackToTheCpu() {
        String job = submit("slurm/gpu.sbatch", Inputs.write(directory, Inputs.RESTLESS), directory.resolve("out"));
        assertSays(awaitEnd(job) + log(), "gres:gpu:2", "ExitCode=1:0", "Restarts=0", "driver");
    }
}
