package jrmt.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import jrmt.data.Results;
import jrmt.input.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultStoreTest {
    @TempDir
    Path directory;

    @BeforeEach
    void write() {
        ResultStore.write(directory, SampleResults.SETTINGS, SampleResults.make(), 1.5);
    }

    private static void assertIsTheSample(StoredResult stored) {
        Results expected = SampleResults.make();
        Results results = stored.results();
        assertEquals(SampleResults.SETTINGS.withDefaults(), stored.settings().withDefaults());
        assertEquals(1.5, stored.wallSeconds());
        assertEquals(
                List.copyOf(expected.summary().entrySet()),
                List.copyOf(results.summary().entrySet()));
        assertEquals(expected.scales(), results.scales());
        assertEquals(expected.populations(), results.populations());
        assertEquals(expected.warnings(), results.warnings());
        assertEquals(expected.snapshotTimes(), results.snapshotTimes());
        assertEquals(
                Csv.write(expected.tables().get("timeseries")),
                Csv.write(results.tables().get("timeseries")));
        assertArrayEquals(
                expected.maps().get("density_0").values(),
                results.maps().get("density_0").values());
        assertEquals("1/bohr^3", results.maps().get("density_0").unit());
    }

    @Test
    void readsBackWhatItWrote() {
        assertIsTheSample(ResultStore.read(directory));
    }

    @Test
    void stillReadsFormatVersionOne() {
        assertIsTheSample(ResultStore.read(Path.of("src/test/resources/results-v1")));
    }

    @Test
    void stillReadsFormatVersionTwo() {
        StoredResult stored = ResultStore.read(Path.of("src/test/resources/format-2"));
        assertIsTheSample(stored);
        assertArrayEquals(
                new double[] {0.5, -0.25},
                stored.results().amplitudes().orElseThrow().imaginary()[0]);
    }

    @Test
    void writesTextAtFullPrecision() throws IOException {
        assertEquals(
                "time,norm\n0.0,1.0\n0.1,0.9999999999999999\n0.2,1.0E-300\n",
                Files.readString(directory.resolve("timeseries.csv")));
        assertEquals("""
                {
                  "ground_energy": -1.1026342144949,
                  "ionization_yield": 3.3333333333333335E-5,
                  "steps": 1200,
                  "wall_seconds": 1.5,
                  "warnings": [
                    "raise \\"partial_waves\\"",
                    "2 µm"
                  ],
                  "bound_states": [
                    {"label": "1sσg", "m": 0, "energy": -1.1, "population": 0.75},
                    {"label": "2pπu", "m": 1, "energy": -0.43, "population": 0.25}
                  ]
                }
                """, Files.readString(directory.resolve("summary.json")));
    }

    @Test
    void aDamagedFileIsRefusedOrReadRightly() throws IOException {
        Path file = directory.resolve("results.h5");
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            int at = random.nextInt(whole.length);
            byte[] damaged = Arrays.copyOf(whole, trial % 4 == 0 ? at + 1 : whole.length);
            damaged[at] ^= (byte) (1 << random.nextInt(8));
            Files.write(file, damaged);
            try {
                assertIsTheSample(ResultStore.read(directory));
            } catch (InputException expected) {
                refused++;
            }
        }
        assertTrue(refused > 100, refused + " refused");
    }

    @Test
    void guardsAResultAndClearsOnlyItsOwnFiles() throws IOException {
        Path own = Files.writeString(directory.resolve("notes.csv"), "mine");
        assertTrue(assertThrows(InputException.class, () -> ResultStore.refuseOverwrite(directory))
                .getMessage()
                .contains("--force"));
        ResultStore.clear(directory);
        assertFalse(ResultStore.exists(directory));
        assertTrue(Files.exists(own));
    }
}
