package jrmt.cuda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import jrmt.cluster.Needs;

/** Builds the stand-in libraries, and starts processes that find them where a GPU node has the real ones. */
final class StandInMachine {
    /** How a process ended. The output holds its errors too. */
    record Ended(int status, String output) {}

    static final Path KERNELS = Path.of("src/main/resources/jrmt/cuda").toAbsolutePath();

    private static final Path SOURCES = Path.of("src/test/cpp").toAbsolutePath();
    private static final Path BUILT = Path.of("target/stand-in").toAbsolutePath();
    private static final int TIMEOUT_SECONDS = 240;
    private static boolean built;

    private StandInMachine() {}

    static Path driverFile() {
        return BUILT.resolve("driver/libcuda.so.1");
    }

    static Path nvcc() {
        Needs.that(Nvcc.find().isPresent(), "nvcc");
        return Nvcc.find().orElseThrow();
    }

    /** A Java process with the named libraries, out of driver, cublas and nvrtc. All share a cache of kernels. */
    static ProcessBuilder java(List<String> libraries, List<String> arguments) throws Exception {
        build();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-XX:+UseSerialGC",
                "-XX:ErrorFile=" + BUILT.resolve("crash-%p.log"),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(arguments);
        ProcessBuilder process = new ProcessBuilder(command);
        String path =
                libraries.stream().map(name -> BUILT.resolve(name).toString()).collect(Collectors.joining(":"));
        process.environment().put("LD_LIBRARY_PATH", path);
        process.environment().put("XDG_CACHE_HOME", BUILT.resolve("cache").toString());
        process.environment().keySet().removeIf(name -> name.startsWith("JRMT_") || name.startsWith("SLURM_"));
        return process;
    }

    static Ended run(ProcessBuilder builder) throws Exception {
        Path output = Files.createTempFile(Files.createDirectories(BUILT), "output-", ".txt");
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            boolean ended = process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS);
            assertTrue(ended, "the process hangs:\n" + Files.readString(output));
            return new Ended(process.exitValue(), Files.readString(output));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(output);
        }
    }

    /** Builds again only if a source or a constant has changed. */
    private static synchronized void build() throws Exception {
        if (built) {
            return;
        }
        Needs.that(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64"),
                "x86-64 Linux");
        Needs.command("command -v g++", "g++");
        nvcc();
        // Maven runs the tests in two JVMs at once. Closing the file lifts the lock.
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(BUILT).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            buildIfStale();
        }
        built = true;
    }

    private static void buildIfStale() throws Exception {
        Path stamp = BUILT.resolve("sources.txt");
        String sources = sources();
        if (!Files.exists(stamp) || !Files.readString(stamp).equals(sources)) {
            Files.deleteIfExists(stamp);
            List<String> command = new ArrayList<>(
                    List.of("sh", SOURCES.resolve("build").toString(), BUILT.toString(), KERNELS.toString()));
            command.addAll(KernelSource.constants());
            Ended ended = run(new ProcessBuilder(command));
            assertEquals(0, ended.status(), ended.output());
            Files.writeString(stamp, sources);
        }
    }

    private static String sources() throws IOException {
        StringBuilder text = new StringBuilder(KernelSource.text() + KernelSource.constants());
        String[] names = SOURCES.toFile().list();
        Arrays.sort(names);
        for (String name : names) {
            text.append(Files.readString(SOURCES.resolve(name)));
        }
        return text.toString();
    }
}
