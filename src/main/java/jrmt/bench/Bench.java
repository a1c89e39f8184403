package jrmt.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jrmt.cluster.MpjLibrary;
import jrmt.input.InputException;

/** The benchmarks of the CPU path. */
public final class Bench {
    /** What can be asked for by itself. */
    public enum Part {
        KERNELS,
        SCALING,
        RANKS,
        JOBS,
        ESTIMATES
    }

    private Bench() {}

    /** Runs some parts. The peers are shell commands, by the name of the job that each does. */
    public static void run(PrintWriter out, Set<Part> parts, int threads, Map<String, String> peers)
            throws IOException, InterruptedException {
        List<String> jobs = Job.ALL.stream().map(Job::name).toList();
        for (String name : peers.keySet()) {
            if (!jobs.contains(name)) {
                throw new InputException(
                        "--peer: there is no job \"" + name + "\"; the jobs are " + String.join(", ", jobs));
            }
        }
        out.printf(
                "Java %s, %d cores%n",
                System.getProperty("java.version"), Runtime.getRuntime().availableProcessors());
        if (parts.contains(Part.KERNELS)) {
            KernelBench.run(out);
        }
        if (parts.contains(Part.SCALING)) {
            ScalingBench.run(out, threads);
        }
        if (parts.contains(Part.RANKS) && MpjLibrary.installed()) {
            RankBench.run(out);
        } else if (parts.contains(Part.RANKS)) {
            out.println("MPJ Express is not installed, so ranks over sockets are not timed");
        }
        if (parts.contains(Part.RANKS)) {
            ExchangeBench.run(out);
        }
        if (parts.contains(Part.JOBS)) {
            JobBench.run(out, peers);
        }
        if (parts.contains(Part.ESTIMATES)) {
            JobBench.estimates(out);
        }
    }
}
