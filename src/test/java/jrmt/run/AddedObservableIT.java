package jrmt.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import jrmt.cluster.Namespace;
import jrmt.cluster.Needs;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An observable of a program's own goes through ranks, checkpoints and results.h5. */
class AddedObservableIT {
    @AutoClose
    private final Namespace network = new Namespace();

    private String run(Path input, Path out, int ranks, double stopAt) {
        return network.run(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                OuterRadiusRun.class.getName(),
                input.toString(),
                out.toString(),
                Integer.toString(ranks),
                Double.toString(stopAt));
    }

    @Test
    void itGivesTheSameOnRanksAndAfterStops(@TempDir Path directory) {
        Needs.mpj();
        Path input = Inputs.write(directory, Inputs.ALIGNED);
        Path alone = directory.resolve("alone");
        Path shared = directory.resolve("shared");
        Commands.assertSays(run(input, alone, 1, 1000), "outcome FINISHED");
        Commands.assertSays(run(input, shared, 3, 20), "outcome STOPPED");
        Commands.assertSays(run(input, shared, 2, 1000), "outcome FINISHED");
        Map<String, double[]> found = Finished.in(alone).assertAgrees(shared).arrays();
        double[] radii = found.get("timeseries/outer_radius");
        assertEquals(Arrays.stream(radii).max().orElseThrow(), found.get("largest_outer_radius")[0]);
        assertTrue(found.get("largest_outer_radius")[0] > 0.01);
        assertTrue(Arrays.stream(found.get("radial_density/density")).sum() > 1e-3);
    }
}
