package jrmt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.plan.Plan;
import jrmt.report.Messages;
import jrmt.report.PlanReport;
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
    @Mixin
    private InputOptions options;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the run will write, to see whether the disk has room.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Print the settings, the cost and the warnings as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Input input = options.read();
        Plan plan = Plan.of(input);
        Estimate estimate = Estimate.of(plan);
        List<String> warnings = new ArrayList<>(plan.warnings());
        try {
            MemoryCheck.require(plan, 1);
        } catch (InputException tooLarge) {
            // Inputs are often checked on a smaller machine than they are run on.
            warnings.add("in one process on this machine, " + tooLarge.getMessage());
        }
        DiskCheck.warning(plan, out == null ? ResultStore.defaultDirectory(options.file()) : out)
                .ifPresent(warnings::add);
        if (json) {
            System.out.print(Json.write(PlanReport.fields(plan, estimate, warnings)));
        } else {
            System.out.print(PlanReport.text(input, plan, estimate));
            warnings.forEach(Messages::warn);
        }
        return 0;
    }
}
