package jrmt.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jrmt.cluster.Namespace;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What bench prints must be consistent and its answers right. No speed is asserted. */
class BenchIT {
    @AutoClose
    private final Namespace network = new Namespace();

    private static double number(String printed, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(printed);
        assertTrue(found.find(), () -> "no " + pattern + " in:\n" + printed);
        return Double.parseDouble(found.group(1));
    }

    @Test
    void itTimesTheKernelsAndAJobBesideItsPeer() {
        String printed = Commands.run(
                0, network, Map.of(), "bench", "--only", "kernels,jobs", "--job", "table1", "--peer", "table1=true");
        double ratio = number(printed, "scalar +([0-9.]+) ns") / number(printed, "vector +([0-9.]+) ns");
        assertEquals(ratio, number(printed, "([0-9.]+) times as fast"), 0.02 * ratio + 0.05);
        assertEquals(0, number(printed, "table1 .* answer off by ([-+.0-9e]+); peer"), 2e-4);
        assertEquals(-1, printed.indexOf("h-800nm"));
    }

    @Test
    void aJobThatDoesNotExistIsRefusedWithTheListOfThoseThatDo() {
        Commands.assertSays(Commands.here(2, "bench", "--job", "table2"), "--job", "h-2um-spectrum");
        Commands.assertSays(Commands.here(2, "bench", "--peer", "table2=true"), "--peer", "table1");
    }
}
