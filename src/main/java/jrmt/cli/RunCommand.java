package jrmt.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import jrmt.store.ResultStore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Propagate an input through its pulse.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go; by default, runs/NAME.")
    private @Nullable Path out;

    @Option(names = "--force", description = "Replace an earlier result and its checkpoints.")
    private boolean force;

    @Mixin
    private InputOptions input;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() {
        Path directory = out == null ? ResultStore.defaultDirectory(input.file()) : out;
        return options.perform(directory, runs -> runs.start(input.read(), force));
    }
}
