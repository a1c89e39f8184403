package jrmt.cli;

import java.util.concurrent.Callable;
import jrmt.input.Input;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.report.Messages;
import jrmt.report.PlanReport;
import jrmt.simulation.Estimate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Validate an input; show the pulse, the settings chosen, and the cost.")
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private InputOptions options;

    @Override
    public Integer call() {
        Input input = options.read();
        Plan plan = Plan.of(input);
        Estimate estimate = Estimate.of(plan);
        System.out.print(PlanReport.text(input, plan, estimate));
        plan.warnings().forEach(Messages::warn);
        double available = (double) Runtime.getRuntime().maxMemory();
        if (estimate.bytes() > available) {
            Messages.warn("one process has only " + Format.bytes(available)
                    + " here: use more memory or more nodes, or lower numerics.outer_radius or numerics.partial_waves");
        }
        return 0;
    }
}
