package jrmt.cli;

import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jrmt.cluster.Child;
import jrmt.cluster.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckJsonTest {
    /** Python's reader is the judge of what is JSON. */
    private static String query(Path directory, String json, String expression) throws IOException {
        Needs.command("command -v python3", "Python");
        Path file = Files.writeString(directory.resolve("check.json"), json);
        return Child.output(
                        "python3",
                        "-c",
                        "import json, sys; j = json.load(open(sys.argv[1], encoding='utf-8')); print(" + expression
                                + ")",
                        file.toString())
                .strip();
    }

    @Test
    void allThatIsPrintedIsOneObjectWithTypedSettingsAndTheWarnings(@TempDir Path directory) throws IOException {
        String json = here(0, "check", "inputs/h2plus-40ev.toml", "--json", "--set", "numerics.partial_waves=2");
        assertEquals(
                "2 [1.0, 1.0] 10.0 False True True",
                query(
                        directory,
                        json,
                        "j['settings']['numerics.partial_waves'], j['settings']['target.charges'], j['settings']['pulse.cycles'],"
                                + " j['settings']['output.harmonics'], j['cpu_seconds'] > 0 < j['megabytes'],"
                                + " any('partial_waves' in w for w in j['warnings'])"));
    }

    @Test
    void aSecondPulseIsNamedAsForSet(@TempDir Path directory) throws IOException {
        String json = here(0, "check", "inputs/hydrogen-pump-probe.toml", "--json", "--set", "pulse.2.cycles=7");
        assertEquals("7.0", query(directory, json, "j['settings']['pulse.2.cycles']"));
    }
}
