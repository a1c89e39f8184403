package jrmt.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jrmt.cuda.DeviceChoice;
import jrmt.input.Input;
import jrmt.run.Commands;
import jrmt.run.Resources;
import jrmt.store.ResultStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvergenceTest {
    /** The paper's Table I at 1e14 W/cm², from an independent solver in spheroidal coordinates. */
    private static final double YIELD = 2.332965e-4;

    @TempDir
    Path directory;

    @Test
    void findsTheErrorOfACoarseInputItsCauseAndACure() throws IOException {
        Path out = directory.resolve("study");
        Object[] command = {
            "converge",
            "inputs/h2plus-40ev.toml",
            "--out",
            out,
            "--set",
            "numerics.cusp_waves=16",
            "--set",
            "numerics.partial_waves=8"
        };
        Commands.here(0, command);
        String json = Files.readString(out.resolve("converge.json"));
        Matcher entry = Pattern.compile(
                        "\"ionization_yield\": \\{\"value\": (\\S+), \"error\": (\\S+), \"limited_by\": \"(\\w+)\"")
                .matcher(json);
        assertTrue(entry.find(), json);
        double trueError = Math.abs(Double.parseDouble(entry.group(1)) - YIELD);
        double estimate = Double.parseDouble(entry.group(2));
        assertTrue(trueError > 1e-3 * YIELD && trueError < 3 * estimate && estimate < 3 * trueError, json);
        assertEquals("cusp_waves", entry.group(3));
        Commands.assertSays(json, "\"cheapest_meets_tolerance\": true");

        Commands.here(0, "run", out.resolve("cheapest.toml"), "--out", directory.resolve("cheapest"));
        assertEquals(
                YIELD,
                ResultStore.read(directory.resolve("cheapest"))
                        .results()
                        .summary()
                        .get("ionization_yield"),
                1e-3 * YIELD);
        Commands.assertSays(Commands.here(2, command), "--force");
    }

    @Test
    void aDraftWithAHandOffGetsAnErrorBarForItsRadius() throws IOException {
        Input input = Input.parse(
                Runner.HYDROGEN + "[pulse]\nphoton_energy = 0.3\nintensity = 1e14\ncycles = 4\n"
                        + "[numerics]\naccuracy = draft\nhandoff_radius = 50\n[output]\nphotoelectrons = true\nenergy_points = 200\nmax_energy = 1\n");
        Convergence.study(
                input, directory, OptionalDouble.empty(), new Resources(OptionalInt.of(1), DeviceChoice.CPU), false);
        String json = Files.readString(directory.resolve("converge.json"));
        Commands.assertSays(json, "\"handoff_radius\": ", "\"tolerance\": 0.02", "\"cheapest_meets_tolerance\": true");
        assertFalse(json.contains("could not be refined"), json);
    }
}
