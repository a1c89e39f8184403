package jrmt.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import jrmt.input.InputException;
import jrmt.report.Format;
import jrmt.store.ResultStore;
import jrmt.study.Convergence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "converge",
        description = "Refine each setting in turn, and give every result an error bar.",
        sortOptions = false)
final class ConvergeCommand implements Callable<Integer> {
    @Option(names = "--out", paramLabel = "DIR", description = "Where the study goes; by default, runs/NAME-converge.")
    private @Nullable Path out;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "The relative accuracy wanted; by default, that of numerics.accuracy.")
    private @Nullable Double tolerance;

    @Option(names = "--force", description = "Replace an earlier study.")
    private boolean force;

    @Mixin
    private InputOptions input;

    @Mixin
    private ResourceOptions resources;

    @Override
    public Integer call() {
        if (tolerance != null && !(tolerance >= 1e-8 && tolerance <= 0.5)) {
            throw new InputException("--tolerance must be 1e-8 to 0.5, not " + Format.number(tolerance, 6));
        }
        Path directory = out == null ? Path.of(ResultStore.defaultDirectory(input.file()) + "-converge") : out;
        OptionalDouble wanted = tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance);
        Convergence.study(input.read(), directory, wanted, resources.resources(), force);
        return 0;
    }
}
