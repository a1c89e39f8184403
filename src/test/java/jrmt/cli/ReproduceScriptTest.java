package jrmt.cli;

import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import jrmt.cluster.Child;
import jrmt.cluster.EchoJava;
import jrmt.store.ResultStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * inputs/paper/reproduce, with a jrmt that only writes down its commands. They are then given in this process, which spares
 * a JVM's start for each. Table I and figure 2 are run and drawn, and every point of the longer figures is checked.
 */
class ReproduceScriptTest {
    /** Table I from an independent solver in spheroidal coordinates, as in docs/validation.md. */
    private static final List<Double> TABLE_ONE = List.of(2.33005e-6, 2.33031e-5, 2.33297e-4, 2.35935e-3);

    @TempDir
    private Path home;

    private List<List<String>> commands(String name) {
        return Child.output(
                        home.resolve("inputs/paper/reproduce").toString(),
                        home.resolve("my paper").toString())
                .lines()
                .map(line -> List.of(line.split("\t")))
                .filter(words -> words.get(0).equals(name))
                .toList();
    }

    @Test
    void theScriptMakesTableOneAndEveryOtherRunOfItIsValid() throws IOException {
        Child.output("cp", "-r", "inputs", home.toString());
        EchoJava.script(home.resolve("jrmt"), "printf '%s\\t' \"$@\"; echo");
        List<List<String>> scans = commands("scan");
        assertEquals(8, scans.size());
        for (List<String> scan : scans) {
            if (scan.get(1).endsWith("table1.toml") || scan.get(1).endsWith("figure2.toml")) {
                here(0, scan.toArray());
            } else {
                checkEveryPoint(scan);
            }
        }

        List<Double> yields = new ArrayList<>();
        for (List<String> plot : commands("plot")) {
            if (Files.exists(Path.of(plot.get(1), "results.h5"))) {
                here(0, plot.toArray());
                assertTrue(Path.of(plot.get(1), "plots").toFile().list().length > 0);
            }
            if (plot.get(1).contains("table1")) {
                yields.add(ResultStore.read(Path.of(plot.get(1)))
                        .results()
                        .summary()
                        .get("ionization_yield"));
            }
        }
        Collections.sort(yields);
        assertEquals(TABLE_ONE.size(), yields.size());
        for (int row = 0; row < yields.size(); row++) {
            assertEquals(1, yields.get(row) / TABLE_ONE.get(row), 3e-4);
        }
    }

    /** The words are: scan INPUT --over KEY=VALUES --out DIR, and then any others. */
    private static void checkEveryPoint(List<String> scan) {
        String[] keyAndValues = scan.get(3).split("=");
        for (String value : keyAndValues[1].split(",")) {
            List<String> check = new ArrayList<>(List.of("check", scan.get(1), "--set", keyAndValues[0] + "=" + value));
            check.addAll(scan.subList(6, scan.size()));
            here(0, check.toArray());
        }
    }
}
