package jrmt.cli;

import java.nio.file.Path;
import java.util.function.ToIntBiFunction;
import jrmt.cluster.Launch;
import jrmt.run.Resources;
import jrmt.store.ResultStore;
import jrmt.study.Batch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** What the commands that make many runs of one input have in common. */
final class StudyOptions {
    @Mixin
    private InputOptions input;

    @Mixin
    private ResourceOptions resources;

    @Mixin
    private RankOptions ranks;

    InputOptions input() {
        return input;
    }

    Resources resources() {
        return resources.resources();
    }

    /** The directory that was given, or else the input's own with the command's name added. */
    Path directory(@Nullable Path given, String command) {
        return given == null ? Path.of(ResultStore.defaultDirectory(input.file()) + "-" + command) : given;
    }

    /** Starts the ranks, and gives the exit status of a study that makes its runs on them. */
    int lead(Path directory, ToIntBiFunction<Launch, Batch> study) {
        return ranks.lead(directory, launch -> study.applyAsInt(launch, new Batch(launch, resources())));
    }
}
