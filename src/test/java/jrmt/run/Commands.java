package jrmt.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jrmt.cli.Main;
import jrmt.cluster.Child;
import jrmt.cluster.Namespace;

/** Runs jrmt's command lines, in this process or as a user does. */
public final class Commands {
    /** Halves the cost of a short process that uses the scalar kernels. */
    static final Map<String, String> BRIEF = Map.of("JRMT_JAVA_OPTS", "-XX:TieredStopAtLevel=1");

    private Commands() {}

    private static List<String> words(Object... arguments) {
        return Arrays.stream(arguments).map(Object::toString).toList();
    }

    /** Through the launcher. A shell's background jobs ignore SIGINT, and would hand that down but for env. */
    static Child start(Namespace network, Map<String, String> environment, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                "env", "--default-signal", Path.of("jrmt").toAbsolutePath().toString()));
        command.addAll(words(arguments));
        return new Child(network.inside(command), environment);
    }

    static String run(int status, Namespace network, Map<String, String> environment, Object... arguments) {
        try (Child child = start(network, environment, arguments)) {
            return child.expect(status);
        }
    }

    /** In this process, which must end with the status. Gives all that was printed. */
    public static String here(int status, Object... arguments) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (PrintStream both = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
            System.setOut(both);
            System.setErr(both);
            int found = Main.execute(words(arguments).toArray(new String[0]));
            assertEquals(status, found, () -> printed.toString(StandardCharsets.UTF_8));
            return printed.toString(StandardCharsets.UTF_8);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    /** The highest serial number among a run's checkpoint files whose names hold this text, or 0. */
    static int newestCheckpoint(Path out, String text) {
        String[] names = out.resolve("checkpoints").toFile().list();
        return Arrays.stream(names == null ? new String[0] : names)
                .filter(name -> name.contains(text))
                .mapToInt(name -> Integer.parseInt(name.substring(0, 6)))
                .max()
                .orElse(0);
    }

    public static void assertSays(String printed, String... phrases) {
        for (String phrase : phrases) {
            assertTrue(printed.contains(phrase), () -> "no \"" + phrase + "\" in:\n" + printed);
        }
    }

    /** Copies the checkpoints of one run's directory into another. */
    static void copyCheckpoints(Path from, Path to) throws IOException {
        Path copy = Files.createDirectory(to.resolve("checkpoints"));
        try (Stream<Path> files = Files.list(from.resolve("checkpoints"))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
    }
}
