package jrmt.run;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.simulation.FileSizes;
import org.apiguardian.api.API;

/** Says when the disk cannot hold what a run will write. It sees the file system's free space, but no quota. */
@API(status = API.Status.INTERNAL)
public final class DiskCheck {
    /** Two checkpoints are kept, and the older goes only when a third is complete. */
    private static final int CHECKPOINTS = 3;

    private DiskCheck() {}

    /** The directory need not exist. What its checkpoints already take up is counted as free. */
    public static Optional<String> warning(Plan plan, Path directory) {
        File existing = directory.toAbsolutePath().toFile();
        while (!existing.exists() && existing.getParentFile() != null) {
            existing = existing.getParentFile();
        }
        File[] earlier = Objects.requireNonNullElse(
                directory.resolve("checkpoints").toFile().listFiles(), new File[0]);
        long free = existing.getUsableSpace()
                + Arrays.stream(earlier).mapToLong(File::length).sum();
        // A file system that does not tell its size reports nothing as free.
        return existing.getTotalSpace() == 0 ? Optional.empty() : warning(FileSizes.of(plan), directory, free);
    }

    static Optional<String> warning(FileSizes sizes, Path directory, long free) {
        if (bytes(sizes) <= free) {
            return Optional.empty();
        }
        return Optional.of("the disk cannot hold this run: " + CHECKPOINTS + " checkpoints of about "
                + Format.bytes(sizes.checkpointBytes()) + " and results of about " + Format.bytes(sizes.resultBytes())
                + " must fit into " + directory + ", where " + Format.bytes((double) free)
                + " are free. Choose another --out");
    }

    /** The most that the run's directory holds at any time. */
    public static double bytes(FileSizes sizes) {
        return CHECKPOINTS * sizes.checkpointBytes() + sizes.resultBytes();
    }
}
