package jrmt.run;

import static jrmt.run.Commands.BRIEF;
import static jrmt.run.Commands.assertSays;
import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import jrmt.cluster.Child;
import jrmt.cluster.Namespace;
import jrmt.cluster.Needs;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are signalled, killed or short of disk, and must still come to the result of one that was left alone. */
class InterruptionIT {
    private static final int RANKS = 3;

    private static Path input;
    private static Finished straight;

    @AutoClose
    private final Namespace network = new Namespace();

    @TempDir
    private Path out;

    @BeforeAll
    static void runWithoutStopping(@TempDir Path directory) {
        Needs.mpj();
        input = Inputs.write(directory, Inputs.RESTLESS);
        here(0, "run", input, "--out", directory, "--set", "output.checkpoint_every=600");
        straight = Finished.in(directory);
    }

    @BeforeEach
    void begin() {
        here(75, "run", input, "--out", out, "--stop-at", 10);
    }

    private Child resume(int ranks) {
        return Commands.start(network, BRIEF, "resume", out, "--ranks", ranks);
    }

    private void finish() {
        here(0, "resume", out, "--set", "output.checkpoint_every=600");
        straight.assertAgrees(out);
    }

    private int newest(String text) {
        return Commands.newestCheckpoint(out, text);
    }

    private static void expectNamed(Child run, int victim) {
        run.expect(victim == 0 ? 128 + 9 : 1, victim == 0 ? "rank 0 died" : "error: rank " + victim + " on ", " died");
    }

    @Test
    void everyKindOfRankMayBeKilledAtAnyMoment() {
        Random random = new Random(3);
        for (int victim = 0; victim < RANKS; victim++) {
            int awaited = newest("-rank-") + 1 + random.nextInt(3);
            try (Child run = resume(RANKS)) {
                run.awaitPrinted("steps on");
                ProcessHandle process = run.rank(victim);
                run.await("a checkpoint", () -> newest(".sha256") >= awaited);
                LockSupport.parkNanos(random.nextLong(40_000_000));
                process.destroyForcibly();
                expectNamed(run, victim);
            }
        }
        finish();
    }

    /** A kill may come too late, when the set is already whole. It is then repeated. */
    @Test
    void everyKindOfRankMayBeKilledWhileItWritesACheckpoint() {
        int victim = 0;
        for (int attempt = 0; victim < RANKS; attempt++) {
            assertTrue(attempt < 5 * RANKS, "no kill fell within a checkpoint");
            String part = "-rank-000" + victim + ".h5";
            int before = newest("-rank-");
            try (Child run = resume(RANKS)) {
                run.awaitPrinted("steps on");
                ProcessHandle process = run.rank(victim);
                run.await("a draft", () -> newest(part + ".tmp") > before);
                process.destroyForcibly();
                expectNamed(run, victim);
            }
            victim += newest(part) > Math.max(before, newest(".sha256")) ? 1 : 0;
        }
        assertSays(here(75, "resume", out, "--max-wall", "0:00:00"), "was not completed; falling back");
        finish();
    }

    @Test
    void eachSignalToAnyRankStopsTheRunAtACheckpoint() {
        for (String signal : List.of("USR1", "INT", "TERM")) {
            int ranks = signal.equals("TERM") ? 2 : 1;
            int before = newest(".sha256");
            try (Child run = resume(ranks)) {
                run.await("a checkpoint", () -> newest(".sha256") > before);
                Child.signal(run.rank(ranks - 1), signal);
                run.expect(75, "Stopped by SIG" + signal);
                String place = run.printed().replaceFirst("(?s).*Stopped by .* (at step \\d+ of).*", "$1");
                assertSays(here(75, "resume", out, "--max-wall", "0:00:00"), ", " + place);
            }
        }
        finish();
    }

    @Test
    void aDirectoryInUseIsRefusedUntilItsRunIsGone() {
        try (Child run = resume(1)) {
            run.awaitPrinted("Resuming");
            Child.signal(run.rank(0), "STOP");
            assertSays(here(2, "resume", out), "in use");
            assertSays(here(2, "run", input, "--out", out, "--force"), "in use");
        }
        finish();
    }

    @Test
    void aFullDiskIsNamedAndCostsNoCheckpoint(@TempDir Path disk) {
        network.run("mount", "-t", "tmpfs", "-o", "size=1m", "small", disk.toString());
        network.run(
                "sh", "-c", "cp -r \"$0\"/. \"$1\"; ! cat /dev/zero > \"$1\"/ballast", out.toString(), disk.toString());
        String before = network.run("ls", disk + "/checkpoints");
        for (int ranks = 1; ranks <= 2; ranks++) {
            assertSays(
                    Commands.run(1, network, BRIEF, "resume", disk, "--ranks", ranks, "--stop-at", 14),
                    "the disk is full",
                    "the run goes on",
                    "Earlier checkpoints are untouched");
            assertEquals(before, network.run("ls", disk + "/checkpoints"));
        }
        network.run(
                "sh",
                "-c",
                "rm -r \"$0\"/checkpoints && cp -r \"$1\"/checkpoints \"$0\"",
                out.toString(),
                disk.toString());
        finish();
    }
}
