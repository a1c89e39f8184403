package jrmt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import jrmt.bench.Bench;
import jrmt.cuda.CudaBenchmark;
import jrmt.cuda.DeviceChoice;
import jrmt.run.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        description = "Time the kernels and whole jobs here; with --device cuda, check and time a GPU.")
final class BenchCommand implements Callable<Integer> {
    @Mixin
    private ResourceOptions resourceOptions;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Any of kernels, scaling, ranks, jobs and estimates.")
    private Set<Bench.Part> parts = EnumSet.allOf(Bench.Part.class);

    @Option(
            names = "--peer",
            paramLabel = "JOB=COMMAND",
            description = "Time another solver's shell command beside a job, named as in the output.")
    private Map<String, String> peers = new HashMap<>();

    @Option(names = "--job", split = ",", paramLabel = "JOB", description = "Time only these of the jobs.")
    private Set<String> jobs = new HashSet<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Resources resources = resourceOptions.resources();
        int threads = resources.threads().orElse(Runtime.getRuntime().availableProcessors());
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        if (resources.device() == DeviceChoice.CUDA) {
            CudaBenchmark.run(out, threads);
        } else {
            Bench.run(out, parts, threads, peers, jobs);
        }
        return 0;
    }
}
