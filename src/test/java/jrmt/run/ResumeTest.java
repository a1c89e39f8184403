package jrmt.run;

import static jrmt.run.Commands.assertSays;
import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import jrmt.cluster.Child;
import jrmt.cluster.Needs;
import jrmt.data.SlabValues;
import jrmt.input.Input;
import jrmt.plan.Plan;
import jrmt.store.Checkpoint;
import jrmt.store.CheckpointStore;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stopping and resuming in one process. */
class ResumeTest {
    private static Path input;
    private static Finished straight;

    @TempDir
    private Path out;

    @BeforeAll
    static void runWithoutStopping(@TempDir Path directory) {
        input = Inputs.write(directory, Inputs.ALIGNED);
        here(0, "run", input, "--out", directory);
        straight = Finished.in(directory);
        assertTrue(straight.arrays().keySet().containsAll(List.of("photoelectrons/dP_dE", "harmonics/acceleration")));
    }

    private void stopMidway() {
        here(75, "run", input, "--out", out, "--stop-at", 8);
    }

    @Test
    void aRunStoppedAnywhereGivesTheSameBits() {
        assertSays(here(75, "run", input, "--out", out, "--stop-at", 0), "Stopped by --stop-at at step 0");
        assertFalse(Files.exists(out.resolve("summary.json")));
        assertSays(here(75, "resume", out, "--max-wall", "0:00:00"), "Stopped by --max-wall at step 16");
        assertSays(here(75, "resume", out, "--stop-at", "2.5 cycles"), "Resuming from checkpoint 000002, at step 16");
        here(75, "resume", out, "--stop-at", "5 cycles");
        here(75, "resume", out, "--stop-at", "0.5 fs");
        here(0, "resume", out, "--stop-at", 1000, "--max-wall", "1-00:00:00");
        straight.assertIdentical(out);
        here(0, "resume", out);
        straight.assertIdentical(out);
    }

    @Test
    void aFinishedRunCanBeExtendedButNotShortened() {
        here(0, "run", input, "--out", out, "--set", "numerics.after_pulse=3");
        assertSays(here(2, "resume", out, "--set", "numerics.after_pulse=1"), "would end the run before");
        assertTrue(Files.exists(out.resolve("summary.json")));
        here(0, "resume", out, "--set", "numerics.after_pulse=10");
        straight.assertIdentical(out);
    }

    @Test
    void aCutCheckpointGivesWayToTheOneBefore() throws IOException {
        stopMidway();
        here(75, "resume", out, "--stop-at", 12);
        Path newest = out.resolve("checkpoints/000002-rank-0000.h5");
        Files.write(newest, Arrays.copyOf(Files.readAllBytes(newest), (int) Files.size(newest) / 2));
        assertSays(here(0, "resume", out), "warning: checkpoint 000002 is damaged", "Resuming from checkpoint 000001");
        straight.assertIdentical(out);
    }

    @Test
    void eigenstatesOfOtherSignsAndOrderChangeNothing() {
        stopMidway();
        CheckpointStore store = new CheckpointStore(out);
        Checkpoint own = store.newestSound(warning -> {});
        Map<String, double[]> state = own.state();
        double[] coefficients = state.get("inner/states").clone();
        for (int index = 0; index < coefficients.length; index++) {
            state.get("inner/states")[coefficients.length - 1 - index] = (index % 3 - 1 | 1) * coefficients[index];
        }
        int channels = Plan.of(Input.parse(own.head().input())).channels().size();
        SlabValues outer = SlabValues.zeros(0, straight.slabs().get(0), channels);
        own.fill(outer);
        store.next().complete(own.head(), state, outer, List.of());
        assertSays(here(0, "resume", out), "Resuming from checkpoint 000002");
        straight.assertAgrees(out);
    }

    @Test
    void changedPhysicsIsRefusedByName() {
        stopMidway();
        assertSays(
                here(2, "resume", out, "--set", "pulse.intensity=2e16", "--set", "numerics.partial_waves=5"),
                "pulse.intensity",
                "numerics.partial_waves");
        assertSays(here(2, "resume", out, "--input", Inputs.write(out, Inputs.TILTED)), "pulse.angle");
        assertSays(here(2, "resume", out, "--stop-at", 1), "before the checkpoint");
        here(0, "resume", out, "--input", input, "--set", "pulse.intensity=1e16", "--set", "numerics.kernel=scalar");
        straight.assertAgrees(out);
    }

    @Test
    void theUsersOwnInputIsNotReplacedByTheRuns() throws IOException {
        Path own = Files.copy(input, Files.createDirectories(out).resolve("input.toml"));
        assertSays(here(2, "run", own, "--out", out), "input.toml", "--force");
        assertEquals(Files.readString(input), Files.readString(own));
    }

    @Test
    void anEarlierRunIsReplacedOnlyOnRequest() {
        stopMidway();
        assertSays(here(2, "run", input, "--out", out), "jrmt resume", "--force");
        here(0, "resume", out);
        assertSays(here(2, "run", input, "--out", out), "already holds a result");
        here(2, "run", input, "--out", out, "--force", "--set", "pulse.cycles=-1");
        straight.assertIdentical(out);
        here(75, "run", input, "--out", out, "--force", "--stop-at", 1);
        assertFalse(Files.exists(out.resolve("summary.json")));
        assertEquals(1, new CheckpointStore(out).newestSound(warning -> {}).serial());
    }

    @Test
    void badOptionsAreNamedAndLeaveNothingBehind() {
        Path fresh = out.resolve("fresh");
        List<String> options = List.of(
                "--threads=0", "--ranks=0", "--max-wall=10:00", "--stop-at=-1", "--stop-at=3 nm", "--hosts=absent");
        for (String option : options) {
            assertSays(here(2, "run", input, "--out", fresh, option), option.substring(0, option.indexOf('=')));
        }
        String[] huge = {
            "--set=numerics.outer_radius=1e6", "--set=numerics.partial_waves=2000", "--set=numerics.mixed_waves=4"
        };
        assertSays(here(2, "run", input, "--out", fresh, huge[0], huge[1], huge[2]), "numerics.outer_radius");
        assertSays(here(2, "resume", fresh), "no checkpoint");
        assertSays(here(2, "run", input, "--out", input), "it is a file");
        assertFalse(Files.exists(fresh));
    }

    @Test
    void h5dumpAndH5pyAndSha256sumReadACheckpoint() {
        Needs.command("h5dump --version && /usr/bin/python3 -c 'import h5py'", "hdf5-tools and python3-h5py");
        here(0, "run", input, "--out", out);
        Path checkpoints = out.resolve("checkpoints");
        String part = checkpoints.resolve("000001-rank-0000.h5").toString();
        assertSays(Child.output("h5dump", part), "format_version", "rows_000000", "cycles = 5.0");
        assertSays(Child.output("h5dump", "-H", out.resolve("results.h5").toString()), "dP_dE");
        String script = "import h5py, sys; print(*h5py.File(sys.argv[1])['outer/rows_000000'][()].ravel().tolist())";
        List<Double> read = new ArrayList<>();
        for (String word :
                Child.output("/usr/bin/python3", "-c", script, part).strip().split(" ")) {
            read.add(Double.parseDouble(word));
        }
        assertEquals(Arrays.stream(straight.arrays().get("outer")).boxed().toList(), read);
        assertSays(Child.output("sh", "-c", "cd \"$0\" && sha256sum -c *.sha256", checkpoints.toString()), ": OK");
    }
}
