package jrmt.cli;

import java.util.OptionalInt;
import jrmt.cuda.DeviceChoice;
import jrmt.input.InputException;
import jrmt.run.Resources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What each process may compute with. */
final class ResourceOptions {
    static final int MOST_THREADS = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "Threads per rank; by default, the CPUs granted.")
    private @Nullable Integer threads;

    @Option(names = "--device", paramLabel = "auto|cpu|cuda", description = "Where the slabs are stepped.")
    private DeviceChoice device = DeviceChoice.AUTO;

    Resources resources() {
        return new Resources(count("--threads", threads, MOST_THREADS), device);
    }

    static OptionalInt count(String option, @Nullable Integer value, int most) {
        if (value != null && (value < 1 || value > most)) {
            throw new InputException(option + " must be 1 to " + most + ", not " + value);
        }
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
