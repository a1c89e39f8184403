package jrmt.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.store.ResultStore;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What 877c5c9 wrote must give the results that it gave. Each fixture has the checkpoint of a run that was stopped at t =
 * 10, and the input.toml, summary.json and tables of the same run when finished. The run "spectra" had three ranks.
 */
class ReleasedRunsTest {
    private static final Path FIXTURES = Path.of("src/test/resources/released-877c5c9");

    /** The fixtures' inner bases were diagonalised on another machine. */
    private static final double TOLERANCE = 1e-9;

    @ParameterizedTest
    @ValueSource(strings = {"spectra", "argon"})
    void aStoppedRunResumesToItsResult(String name, @TempDir Path out) throws IOException {
        Commands.copyCheckpoints(FIXTURES.resolve(name), out);
        Commands.here(0, "resume", out);
        assertAsReleased(FIXTURES.resolve(name), out);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spectra", "argon"})
    void aSavedInputGivesItsResult(String name, @TempDir Path out) throws IOException {
        Commands.here(0, "run", FIXTURES.resolve(name).resolve("input.toml"), "--out", out);
        assertAsReleased(FIXTURES.resolve(name), out);
    }

    private static void assertAsReleased(Path fixture, Path out) throws IOException {
        Results results = ResultStore.read(out).results();
        Matcher number = Pattern.compile("(?m)^  \"(\\w+)\": ([-+.0-9eE]+),")
                .matcher(Files.readString(fixture.resolve("summary.json")));
        int numbers = 0;
        for (; number.find(); numbers++) {
            if (!number.group(1).equals("wall_seconds")) {
                assertEquals(
                        Double.parseDouble(number.group(2)), results.summary().get(number.group(1)), TOLERANCE);
            }
        }
        assertEquals(9, numbers);
        try (Stream<Path> files = Files.list(fixture)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".csv")).toList()) {
                List<String> lines = Files.readAllLines(file);
                String[] names = lines.get(0).split(",");
                Table table = results.tables().get(file.getFileName().toString().replace(".csv", ""));
                for (int i = 0; i < names.length; i++) {
                    int column = i;
                    double[] released = lines.stream()
                            .skip(1)
                            .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                            .toArray();
                    assertEquals(names[i], table.columns().get(i).name());
                    assertArrayEquals(released, table.values(names[i]), TOLERANCE, names[i]);
                }
            }
        }
    }
}
