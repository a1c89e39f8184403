package jrmt.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import jrmt.input.InputException;
import jrmt.report.Format;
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
    private StudyOptions study;

    @Override
    public Integer call() {

        Path directory = study.directory(out, "converge");
        OptionalDouble wanted = tolerance(tolerance);
        return study.lead(
                directory,
                (launch, batch) -> Convergence.study(study.input().read(), directory, wanted, batch, force)
                        .exitStatus());
    }

    static OptionalDouble tolerance(@Nullable Double given) {
        if (given != null && !(given >= 1e-8 && given <= 0.5)) {
            throw new InputException("--tolerance must be 1e-8 to 0.5, not " + Format.number(given, 6));
        }
        return given == null ? OptionalDouble.empty() : OptionalDouble.of(given);
    }
}
