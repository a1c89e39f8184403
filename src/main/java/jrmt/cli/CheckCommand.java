package jrmt.cli;

import java.util.concurrent.Callable;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.plan.Plan;
import jrmt.report.Messages;
import jrmt.report.PlanReport;
import jrmt.run.MemoryCheck;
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
        System.out.print(PlanReport.text(input, plan, Estimate.of(plan)));
        plan.warnings().forEach(Messages::warn);
        try {
            MemoryCheck.require(plan, 1);
        } catch (InputException tooLarge) {
            // Inputs are often checked on a smaller machine than they are run on.
            Messages.warn("in one process on this machine, " + tooLarge.getMessage());
        }
        return 0;
    }
}
