package jrmt.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import jrmt.input.InputException;
import jrmt.study.Average;
import jrmt.study.AverageRequest;
import jrmt.study.Share;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "average",
        description = "Average over the focus, orientations, carrier phase, vibration or m.",
        sortOptions = false)
final class AverageCommand implements Callable<Integer> {
    @Option(
            names = "--over",
            required = true,
            split = ",",
            paramLabel = "WHAT",
            description = "focus, orientation, cep, vibration or m. It may be repeated.")
    private List<AverageRequest.Over> over;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go; by default, runs/NAME-average.")
    private @Nullable Path out;

    @Option(
            names = "--focus",
            paramLabel = "jet|volume",
            description = "A thin jet at the waist, which is the default, or gas in the whole focus.")
    private AverageRequest.@Nullable Focus focus;

    @Option(
            names = "--alignment",
            paramLabel = "COS2",
            description = "The mean of cos² of the molecules' angle to z; by default 1/3, which is isotropic.")
    private @Nullable Double alignment;

    @Option(
            names = "--cep-of",
            paramLabel = "N",
            description = "The one pulse whose phase varies; by default, all shift together.")
    private @Nullable Integer cepOf;

    @Option(names = "--vibration", paramLabel = "V", description = "The vibrational state; by default, 0.")
    private @Nullable Integer level;

    @Option(
            names = "--reduced-mass",
            paramLabel = "MASS",
            description = "Of the nuclei, in electron masses; by default, that of two protons.")
    private @Nullable Double reducedMass;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "The relative error wanted of the average; by default, that of numerics.accuracy.")
    private @Nullable Double tolerance;

    @Option(
            names = "--most-runs",
            paramLabel = "N",
            description = "Stop refining before this many runs; by default, 500.")
    private int mostRuns = 500;

    @Option(
            names = "--part",
            paramLabel = "K/N",
            description = "Be the Kth of N tasks. In a Slurm job array, each task knows that by itself.")
    private @Nullable String part;

    @Option(names = "--force", description = "Replace another result.")
    private boolean force;

    @Mixin
    private StudyOptions study;

    @Override
    public Integer call() {
        Path directory = study.directory(out, "average");
        Share share = part == null ? Share.ofJobArray(System.getenv()) : Share.parse(part);
        AverageRequest request = new AverageRequest(
                EnumSet.copyOf(over),
                option("--focus", focus, AverageRequest.Over.FOCUS).orElse(AverageRequest.Focus.JET),
                option("--alignment", alignment, AverageRequest.Over.ORIENTATION)
                        .orElse(1.0 / 3),
                option("--cep-of", cepOf, AverageRequest.Over.CEP),
                option("--vibration", level, AverageRequest.Over.VIBRATION).orElse(0),
                option("--reduced-mass", reducedMass, AverageRequest.Over.VIBRATION),
                ConvergeCommand.tolerance(tolerance),
                ResourceOptions.count("--most-runs", mostRuns, 100_000).orElseThrow());
        return study.lead(
                directory,
                (launch, batch) -> new Average(study.input().read(), request, directory)
                        .run(share, batch, force)
                        .exitStatus());
    }

    /** An option that would have no effect is refused. */
    private <T> Optional<T> option(String name, @Nullable T value, AverageRequest.Over needs) {
        if (value != null && !over.contains(needs)) {
            throw new InputException(name + " needs --over " + needs.name().toLowerCase(Locale.ROOT));
        }
        return Optional.ofNullable(value);
    }
}
