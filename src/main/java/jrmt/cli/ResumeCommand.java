package jrmt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "resume",
        description = "Go on from the newest sound checkpoint, on any number of ranks.",
        sortOptions = false)
final class ResumeCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "DIR", description = "The directory of the run.")
    private Path directory;

    @Option(
            names = "--set",
            paramLabel = "TABLE.KEY=VALUE",
            description = "Change numerics.after_pulse (which extends a finished run), numerics.kernel or"
                    + " output.checkpoint_every.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--input", paramLabel = "FILE", description = "Refuse unless the run is that of this input.")
    private @Nullable Path input;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() {
        return options.perform(directory, runs -> runs.resume(Optional.ofNullable(input), overrides));
    }
}
