package jrmt.run;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import jrmt.report.Messages;
import org.jspecify.annotations.Nullable;

/** The command's wall clock, and the signal, if one has come, that asks for a checkpoint and a stop. */
final class StopRequest implements Consumer<String> {
    /** Tools such as timeout send one signal twice, to the process and to its group. */
    private static final long SAME_SIGNAL_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final String INTERRUPT = "SIGINT";

    private final long startNanos = System.nanoTime();
    private volatile @Nullable String signal;
    private long firstNanos;

    /** A second Ctrl-C waits for nothing. */
    @Override
    public synchronized void accept(String name) {
        if (signal == null) {
            firstNanos = System.nanoTime();
            Messages.note(name + ": stopping at a checkpoint"
                    + (name.equals(INTERRUPT) ? " (Ctrl-C again quits at once)" : ""));
            signal = name;
        } else if (name.equals(INTERRUPT) && System.nanoTime() - firstNanos > SAME_SIGNAL_NANOS) {
            Messages.note("quitting without a new checkpoint");
            Runtime.getRuntime().halt(1);
        }
    }

    double elapsedSeconds() {
        return 1e-9 * (System.nanoTime() - startNanos);
    }

    Optional<String> signal() {
        return Optional.ofNullable(signal);
    }
}
