package jrmt.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jrmt.data.RunFailure;
import jrmt.input.Input;
import jrmt.plan.Plan;
import jrmt.simulation.Estimate;

/** Whole processes on one thread, in CPU seconds: the JVM's start, its compilers and the output files all count. */
final class JobBench {
    private static final Path STATUS = Path.of("/proc/self/stat");
    private static final double TICKS_PER_SECOND = 100;

    /** A process is run three times, and the median taken, unless it takes longer than this. */
    private static final double LONG_SECONDS = 60;

    private final Path directory;

    private JobBench(Path directory) {
        this.directory = directory;
    }

    /** Times each job, and after it the shell command that the peers have under its name. */
    static void run(PrintWriter out, List<ReferenceRun> jobs, Map<String, String> peers)
            throws IOException, InterruptedException {
        out.println("Whole processes, one thread, " + (Files.exists(STATUS) ? "CPU" : "wall") + " seconds");
        JobBench bench = new JobBench(Files.createTempDirectory("jrmt-bench"));
        try {
            for (ReferenceRun job : jobs) {
                double ours = bench.median(bench.command(job.input()));
                out.printf(
                        "  %-16s %7.2f s, answer off by %.1e", job.name(), ours, bench.answer(job) / job.answer() - 1);
                String peer = peers.get(job.name());
                if (peer != null) {
                    double theirs = bench.median(List.of("sh", "-c", peer));
                    out.printf("; peer %7.2f s, %.1f times ours", theirs, theirs / ours);
                }
                out.println();
            }
        } finally {
            bench.clear();
        }
    }

    /** Sets what `check` predicts beside what whole processes take, on inputs that its constants were not read off. */
    static void estimates(PrintWriter out) throws IOException, InterruptedException {
        out.println("What check predicts, and the whole process on one thread");
        JobBench bench = new JobBench(Files.createTempDirectory("jrmt-bench"));
        try {
            for (Map.Entry<String, String> input : UnusualInputs.all().entrySet()) {
                double predicted =
                        Estimate.of(Plan.of(Input.parse(input.getValue()))).seconds();
                double taken = bench.seconds(bench.command(input.getValue()));
                out.printf(
                        "  %-24s %7.1f s predicted, %7.1f s taken, %.2f times that%n",
                        input.getKey(), predicted, taken, taken / predicted);
            }
        } finally {
            bench.clear();
        }
    }

    private List<String> command(String toml) throws IOException {
        Path input = Files.writeString(directory.resolve("job.toml"), toml);
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "jrmt.cli.Main", "run", input.toString()));
        command.addAll(
                List.of("--out", directory.resolve("out").toString(), "--force", "--threads", "1", "--device", "cpu"));
        return command;
    }

    private double answer(ReferenceRun job) throws IOException {
        String key = job.depletion() ? "ground_population" : "ionization_yield";
        Matcher found = Pattern.compile("\"" + key + "\": *([-+.0-9eE]+)")
                .matcher(Files.readString(directory.resolve("out/summary.json")));
        if (!found.find()) {
            throw new RunFailure("the summary of " + job.name() + " has no " + key);
        }
        double value = Double.parseDouble(found.group(1));
        return job.depletion() ? 1 - value : value;
    }

    private double median(List<String> command) throws IOException, InterruptedException {
        double first = seconds(command);
        if (first > LONG_SECONDS) {
            return first;
        }
        double second = seconds(command);
        return Math.max(Math.min(first, second), Math.min(Math.max(first, second), seconds(command)));
    }

    private double seconds(List<String> command) throws IOException, InterruptedException {
        Path log = directory.resolve("log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("JRMT_CACHE", directory.resolve("cache").toString());
        builder.environment().keySet().removeIf(name -> name.startsWith("SLURM_"));
        double before = clock();
        int status = builder.start().waitFor();
        if (status != 0) {
            String[] lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                    .strip()
                    .split("\n", -1);
            throw new RunFailure("a timed command ended with status " + status + ": " + lines[lines.length - 1]);
        }
        return clock() - before;
    }

    /** The CPU time of the children that have ended, where the system tells it. */
    private static double clock() throws IOException {
        if (!Files.exists(STATUS)) {
            return System.nanoTime() * 1e-9;
        }
        String status = Files.readString(STATUS);
        String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ", -1);
        return (Double.parseDouble(fields[13]) + Double.parseDouble(fields[14])) / TICKS_PER_SECOND;
    }

    private void clear() throws IOException {
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
