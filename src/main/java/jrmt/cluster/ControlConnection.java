package jrmt.cluster;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The line between rank 0 and another rank for tasks, signals and failures, beside the run's own messages, which tell
 * nobody when a peer is gone. Its heartbeat comes from the listening thread, so it goes on while the rank computes.
 */
abstract class ControlConnection {
    private static final long BEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(Timeout.TICK_MILLIS * 4L / 5);

    private final Timeout timeout;
    private volatile boolean dismissed;

    ControlConnection(Timeout timeout) {
        this.timeout = timeout;
    }

    /** The next message, or null if none comes within a tick. */
    abstract @Nullable ControlMessage poll() throws IOException;

    /** Never throws: a broken connection is found and reported by the listening thread. */
    abstract void send(ControlMessage message);

    /** Sends, unless another thread is stuck sending to a peer that does not read. */
    void offer(ControlMessage message) {
        send(message);
    }

    /** Tells the other side to exit. Nothing is sent after that. */
    final void dismiss(boolean afterFailure) {
        dismissed = true;
        offer(ControlMessage.of(ControlMessage.Kind.END, Boolean.toString(afterFailure)));
    }

    /** Passes on each message until the other side leaves or is lost, and then says how: "died" or "went silent". */
    final String listen(WaitState own, Consumer<ControlMessage> receiver) {
        long lastBeat = System.nanoTime();
        try {
            for (int silent = 0; silent < timeout.ticks(); ) {
                ControlMessage message = poll();
                silent = message == null ? silent + 1 : 0;
                if (message != null) {
                    receiver.accept(message);
                    if (message.kind() == ControlMessage.Kind.END) {
                        dismissed = true;
                    }
                }
                if (!dismissed && System.nanoTime() - lastBeat > BEAT_NANOS) {
                    offer(ControlMessage.of(ControlMessage.Kind.BEAT, Long.toString(own.mark())));
                    lastBeat = System.nanoTime();
                }
            }
            return "went silent for " + timeout.seconds() + " s";
        } catch (IOException e) {
            return "died";
        }
    }
}
