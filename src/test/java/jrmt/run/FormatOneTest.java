package jrmt.run;

import static jrmt.run.Commands.assertSays;
import static jrmt.run.Commands.here;

import java.io.IOException;
import java.nio.file.Path;
import jrmt.store.CheckpointStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checkpoints that users hold must stay resumable. A change that fails this test needs a new format version, or a reader
 * for the old one. The fixture is made by:
 *
 * <pre>
 * F=src/test/resources/checkpoint-format-1
 * ./jrmt run $F/input.toml --out $F --force --ranks 3 --stop-at 8; rm $F/.lock
 * </pre>
 */
class FormatOneTest {
    private static final Path FIXTURE = Path.of("src/test/resources/checkpoint-format-1");

    /** The fixture's inner basis was diagonalised on another machine. */
    private static final double TOLERANCE = 1e-10;

    @Test
    void aStoredCheckpointOfThreeRanksResumesToTodaysResult(@TempDir Path resumed, @TempDir Path fresh)
            throws IOException {
        Commands.copyCheckpoints(FIXTURE, resumed);
        String settings =
                new CheckpointStore(resumed).newestSound(warning -> {}).head().input();
        here(0, "run", Inputs.write(fresh, settings), "--out", fresh);
        assertSays(here(0, "resume", resumed), "Resuming from checkpoint 000001");
        Finished.in(fresh).assertAgrees(resumed, TOLERANCE);
    }
}
