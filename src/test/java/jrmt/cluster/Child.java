package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process that a test started, with all that it prints and every process that it was seen to start. */
public final class Child implements AutoCloseable {
    /** Only a hang takes this long. */
    private static final Duration HANG = Duration.ofMinutes(2);

    private final Path log;
    private final Process process;
    private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();

    public Child(List<String> command, Map<String, String> environment) {
        try {
            log = Files.createTempFile("jrmt-test-", ".log");
            ProcessBuilder builder = new ProcessBuilder(command);
            builder.environment().keySet().removeIf(name -> name.startsWith("SLURM_"));
            builder.environment().putAll(environment);
            process = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a command prints, which must succeed. */
    public static String output(List<String> command, Map<String, String> environment) {
        try (Child child = new Child(command, environment)) {
            return child.expect(0);
        }
    }

    public static String output(String... command) {
        return output(List.of(command), Map.of());
    }

    /** The command that runs a class of the product or of the tests in a JVM of its own. */
    public static List<String> java(Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(arguments);
        return command;
    }

    public static void signal(ProcessHandle target, String name) {
        output("sh", "-c", "kill -" + name + " " + target.pid());
    }

    public String printed() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Rank 0 is the process itself, and each other rank's command line ends with its number. */
    public ProcessHandle rank(int rank) {
        if (rank == 0) {
            return process.toHandle();
        }
        return process.descendants()
                .filter(other -> commandLine(other).endsWith(Worker.class.getName() + "\0" + rank + "\0"))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no rank " + rank + ":\n" + printed()));
    }

    public static String commandLine(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), "cmdline"));
        } catch (IOException e) {
            return "";
        }
    }

    /** Entries of the form NAME=VALUE. */
    public static List<String> environment(ProcessHandle process) {
        try {
            return List.of(Files.readString(Path.of("/proc/" + process.pid() + "/environ"), StandardCharsets.ISO_8859_1)
                    .split("\0"));
        } catch (IOException e) {
            return List.of();
        }
    }

    public void awaitPrinted(String text) {
        await("\"" + text + "\"", () -> printed().contains(text));
    }

    /** Waits for something that must come about while the process lives. */
    public void await(String what, BooleanSupplier condition) {
        poll(what, () -> !process.isAlive() || condition.getAsBoolean());
        assertTrue(process.isAlive() || condition.getAsBoolean(), () -> "ended before " + what + ":\n" + printed());
        process.descendants().forEach(family::add);
    }

    /** Waits until the processes that this one started are gone. One that is dead but not reaped has no command. */
    public void awaitOthers() {
        poll(
                "the end of every rank",
                () -> family.stream()
                        .noneMatch(
                                other -> other.isAlive() && !commandLine(other).isEmpty()));
    }

    public int status() {
        poll("the end", () -> !process.isAlive());
        awaitOthers();
        return process.exitValue();
    }

    /** All that was printed, by a process that must end with this status, leave none behind and show no stack trace. */
    public String expect(int status) {
        assertEquals(status, status(), this::printed);
        assertTrue(!printed().contains("\n\tat "), this::printed);
        return printed();
    }

    public void expect(int status, String... phrases) {
        String text = expect(status);
        for (String phrase : phrases) {
            assertTrue(text.contains(phrase), () -> "no \"" + phrase + "\" in:\n" + text);
        }
    }

    private void poll(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + HANG.toNanos();
        for (int round = 1; !condition.getAsBoolean(); round++) {
            if (System.nanoTime() > deadline) {
                fail("waited in vain for " + what + ":\n" + printed());
            }
            if (round % 100 == 0) {
                process.descendants().forEach(family::add);
            }
            LockSupport.parkNanos(2_000_000);
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(family::add);
        process.destroyForcibly();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        log.toFile().delete();
    }
}
