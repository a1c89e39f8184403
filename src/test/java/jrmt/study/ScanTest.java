package jrmt.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.plan.Plan;
import jrmt.run.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanTest {
    @TempDir
    Path directory;

    private String scan(int status, String... options) throws IOException {
        Path input = Files.writeString(
                directory.resolve("h.toml"), "[target]\natom = H\n[pulse]\nphoton_energy = 1\ncycles = 4\n");
        return Commands.here(
                status,
                Stream.concat(Stream.of("scan", input, "--out", directory.resolve("out")), Stream.of(options))
                        .toArray());
    }

    private List<String[]> table() throws IOException {
        return Files.readAllLines(directory.resolve("out/scan.csv")).stream()
                .map(line -> line.split(","))
                .toList();
    }

    @Test
    void partsAddUpAndFinishedPointsAreSkipped() throws IOException {
        String over = "pulse.intensity=1e10,2e10,4e10";
        Commands.assertSays(scan(0, "--over", over, "--part", "2/2"), "1 of 3 points");
        Commands.assertSays(scan(0, "--over", over, "--part", "1/2"), "3 of 3 points");
        Path first = directory.resolve("out/intensity_1e10/summary.json");
        String before = Files.readString(first);
        Commands.assertSays(scan(0, "--over", over + ",8e10"), "4e10 is done already", "4 of 4 points");
        assertEquals(before, Files.readString(first));

        List<String[]> table = table();
        int column = List.of(table.get(0)).indexOf("ionization_yield");
        double slope = Double.parseDouble(table.get(1)[column]) / 1e10;
        for (String[] row : table.subList(1, 5)) {
            assertEquals(slope, Double.parseDouble(row[column]) / Double.parseDouble(row[0]), 1e-4 * slope);
        }
        Commands.assertSays(Files.readString(directory.resolve("out/scan.svg")), "intensity (W/cm²)");

        Commands.assertSays(scan(2, "--over", over, "--set", "pulse.cycles=5"), "another input", "--force");
        assertEquals(before, Files.readString(first));
    }

    @Test
    void aFailedPointDoesNotCostTheOthers() throws IOException {
        Commands.assertSays(
                scan(1, "--set", "pulse.intensity=1e12", "--over", "numerics.time_step=0.7,0.05"),
                "time_step = 0.7 failed");
        assertEquals(
                List.of("numerics.time_step", "0.05"),
                table().stream().map(row -> row[0]).toList());
    }

    @Test
    void pointsShareTheFinestBasisOnlyWhenThatIsCheap() {
        Input input = Input.read(Path.of("inputs/h2plus-40ev.toml"), List.of());
        List<Input> near = List.of(input, input.withOverride("pulse.photon_energy=70eV"));
        List<Plan> pinned = CommonBasis.pin(near).stream().map(Plan::of).toList();
        assertEquals(pinned.get(0).get(Keys.KNOTS), pinned.get(1).get(Keys.KNOTS));
        assertNotEquals(Plan.of(input).get(Keys.GRID_SPACING), pinned.get(0).get(Keys.GRID_SPACING));
        assertEquals(Plan.of(near.get(1)).get(Keys.GRID_SPACING), pinned.get(0).get(Keys.GRID_SPACING));
        List<Input> far =
                List.of(input.withOverride("pulse.photon_energy=500eV"), input.withOverride("pulse.wavelength=2um"));
        assertEquals(far, CommonBasis.pin(far));
    }

    @Test
    void readsRangesListsAndJobArrays() {
        assertEquals(
                List.of("0fs", "2.5fs", "5fs"),
                ScanAxis.parse("pulse.2.delay=0:5:3 fs").values());
        assertEquals(
                List.of("[1, 1]", "[2,1]"),
                ScanAxis.parse("target.charges=[1, 1], [2,1]").values());
        assertEquals(new Share(0, 1), Share.ofJobArray(Map.of()));
        assertEquals(
                new Share(2, 4),
                Share.ofJobArray(Map.of(
                        "SLURM_ARRAY_TASK_ID",
                        "5",
                        "SLURM_ARRAY_TASK_MIN",
                        "1",
                        "SLURM_ARRAY_TASK_MAX",
                        "7",
                        "SLURM_ARRAY_TASK_STEP",
                        "2")));
    }

    @Test
    void aJobArrayWithGapsIsRefused() {
        for (String step : List.of("1", "2")) {
            Map<String, String> task = Map.of(
                    "SLURM_ARRAY_TASK_ID",
                    "3",
                    "SLURM_ARRAY_TASK_MIN",
                    "1",
                    "SLURM_ARRAY_TASK_MAX",
                    "7",
                    "SLURM_ARRAY_TASK_STEP",
                    step,
                    "SLURM_ARRAY_TASK_COUNT",
                    "3");
            Commands.assertSays(
                    assertThrows(InputException.class, () -> Share.ofJobArray(task))
                            .getMessage(),
                    "gaps",
                    "--array=1-3");
        }
    }
}
