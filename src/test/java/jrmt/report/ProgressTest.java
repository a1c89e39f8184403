package jrmt.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private long now;

    /** What a run prints that resumes at one half, and does a thousandth each second. */
    private String shown(boolean terminal) {
        PrintStream original = System.err;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setErr(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        try (Progress progress = new Progress("run", terminal, () -> now)) {
            for (int second = 1; second <= 250; second++) {
                now += 1_000_000_000;
                progress.update((500 + second) / 1000.0);
            }
        } finally {
            System.setErr(original);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aTerminalGetsABarThatIsErasedAtTheEnd() {
        String end = "\rrun [######################........] 75 %, 4 min 10 s left\u001B[K\r\u001B[K";
        assertTrue(shown(true).endsWith(end));
    }

    @Test
    void aLogGetsAFewPlainLines() {
        List<String> lines = shown(false).lines().toList();
        assertTrue(lines.size() > 5 && lines.size() < 20, lines.toString());
        assertTrue(
                lines.stream().allMatch(line -> line.matches("run: \\d\\d %, \\d min \\d+ s left")), lines.toString());
    }
}
