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
        run(out, parts, threads, peers, Set.of());
    }

    /** The same, with only some of the jobs, or all if none is named. */
    public static void run(PrintWriter out, Set<Part> parts, int threads, Map<String, String> peers, Set<String> jobs)
            throws IOException, InterruptedException {
        requireJobs("--peer", peers.keySet());
        requireJobs("--job", jobs);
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
            JobBench.run(
                    out,
                    ReferenceRun.ALL.stream()
                            .filter(job -> jobs.isEmpty() || jobs.contains(job.name()))
                            .toList(),
                    peers);
        }
        if (parts.contains(Part.ESTIMATES)) {
            JobBench.estimates(out);
        }
    }

    private static void requireJobs(String option, Set<String> names) {
        List<String> jobs = ReferenceRun.ALL.stream().map(ReferenceRun::name).toList();
        for (String name : names) {
            if (!jobs.contains(name)) {
                throw new InputException(
                        option + ": there is no job \"" + name + "\"; the jobs are " + String.join(", ", jobs));
            }
        }
    }
}
