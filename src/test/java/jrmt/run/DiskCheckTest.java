package jrmt.run;

import static jrmt.run.Commands.assertSays;
import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jrmt.input.Input;
import jrmt.plan.Plan;
import jrmt.simulation.FileSizes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskCheckTest {
    @TempDir
    private Path directory;

    private static double bytes(Path directory, String prefix) {
        return Arrays.stream(directory.toFile().listFiles())
                .filter(file -> file.isFile() && file.getName().startsWith(prefix))
                .mapToLong(File::length)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"numerics.partial_waves=6", "output.energy_points=3000"})
    void thePredictedSizesAreThoseOfTheFiles(String setting) {
        Path input = Inputs.write(directory, Inputs.ALIGNED);
        Path out = directory.resolve("out");
        here(0, "run", input, "--out", out, "--set", setting);
        FileSizes sizes = FileSizes.of(Plan.of(Input.read(input, List.of(setting))));
        assertEquals(1, sizes.checkpointBytes() / bytes(out.resolve("checkpoints"), "000001"), 0.25);
        assertEquals(1, sizes.resultBytes() / bytes(out, ""), 0.25);
    }

    @Test
    void threeCheckpointsAndTheResultsMustFit() {
        FileSizes sizes = new FileSizes(1e9, 2e8);
        assertEquals(Optional.empty(), DiskCheck.warning(sizes, directory, 3_200_000_000L));
        assertSays(
                DiskCheck.warning(sizes, directory, 3_100_000_000L).orElseThrow(),
                "3 checkpoints of about 1 GB",
                "3.1 GB are free");
    }
}
