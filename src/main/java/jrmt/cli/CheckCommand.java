package jrmt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.plan.Plan;
import jrmt.report.Messages;
import jrmt.report.PlanReport;
import jrmt.report.RankReport;
import jrmt.run.DiskCheck;
import jrmt.run.MemoryCheck;
import jrmt.simulation.Estimate;
import jrmt.store.Json;
import jrmt.store.ResultStore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Validate an input; show the pulse, the settings chosen, and the cost.",
        sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_PROJECTED = 100_000;

    @Mixin
    private InputOptions options;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the run will write, to see whether the disk has room.")
    private @Nullable Path out;

    @Option(
            names = "--ranks",
            paramLabel = "N",
            description = "Project the job on this many ranks, and advise a layout.")
    private @Nullable Integer ranks;

    @Option(names = "--threads", paramLabel = "N", description = "Threads per rank in that projection; by default, 1.")
    private @Nullable Integer threads;

    @Option(names = "--json", description = "Print the settings, the cost and the warnings as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Input input = options.read();
        Plan plan = Plan.of(input);
        Estimate estimate = Estimate.of(plan);
        Optional<RankReport> projection = projection(plan);
        List<String> warnings = new ArrayList<>(plan.warnings());
        try {
            MemoryCheck.require(plan, ranks == null ? 1 : ranks);
        } catch (InputException tooLarge) {
            // Inputs are often checked on a smaller machine than they are run on.
            warnings.add((ranks == null ? "in one process " : "") + "on this machine, " + tooLarge.getMessage());
        }
        DiskCheck.warning(plan, out == null ? ResultStore.defaultDirectory(options.file()) : out)
                .ifPresent(warnings::add);
        if (json) {
            Map<String, Object> fields = PlanReport.fields(plan, estimate, warnings);
            projection.ifPresent(report -> fields.putAll(report.fields()));
            System.out.print(Json.write(fields));
        } else {
            System.out.print(PlanReport.text(input, plan, estimate)
                    + projection.map(RankReport::text).orElse(""));
            warnings.forEach(Messages::warn);
        }
        return 0;
    }

    private Optional<RankReport> projection(Plan plan) {
        if (ranks == null && threads == null) {
            return Optional.empty();
        }
        return Optional.of(RankReport.of(
                plan,
                ResourceOptions.count("--ranks", ranks, MOST_PROJECTED).orElse(1),
                ResourceOptions.count("--threads", threads, ResourceOptions.MOST_THREADS)
                        .orElse(1)));
    }
}
