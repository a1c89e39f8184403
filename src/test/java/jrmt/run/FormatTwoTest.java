package jrmt.run;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import jrmt.store.CheckpointStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A checkpoint and a result of format 2 must stay readable. The checkpoint lies between two hand-offs. They are made by:
 *
 * <pre>
 * F=src/test/resources/format-2
 * ./jrmt run $F/input.toml --out stopped --ranks 3 --stop-at 60; cp -r stopped/checkpoints $F
 * </pre>
 *
 * and by {@code ResultStore.write} of the {@code SampleResults}, with amplitudes added. {@code ResultStoreTest} reads that.
 */
class FormatTwoTest {
    @Test
    void aStoredCheckpointOfAHandOffResumesToTodaysResult(@TempDir Path resumed, @TempDir Path fresh)
            throws IOException {
        Commands.copyCheckpoints(Path.of("src/test/resources/format-2"), resumed);
        String settings =
                new CheckpointStore(resumed).newestSound(warning -> {}).head().input();
        Commands.here(0, "run", Inputs.write(fresh, settings), "--out", fresh);
        Commands.here(0, "resume", resumed);
        assertTrue(Finished.in(fresh).assertAgrees(resumed, 1e-9).arrays().get("handed_off")[0] > 1e-3);
    }
}
