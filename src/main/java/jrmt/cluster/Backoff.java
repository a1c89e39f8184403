package jrmt.cluster;

import java.util.concurrent.TimeUnit;

/**
 * When a rank that waits for a message should stop polling and sleep. Polling saves the time that waking takes. It
 * yields the core, which the thread that brings the message may need. But a yield to another program costs a whole time
 * slice, so after one such the rank does not poll for a while.
 */
final class Backoff {
    private static final long POLL_NANOS = TimeUnit.MICROSECONDS.toNanos(300);
    private static final long SLOW_YIELD_NANOS = TimeUnit.MICROSECONDS.toNanos(500);
    private static final int REST_PER_LOSS = 20;

    private final long pollNanos;
    private long restUntil = System.nanoTime();

    Backoff() {
        this(POLL_NANOS);
    }

    Backoff(long pollNanos) {
        this.pollNanos = pollNanos;
    }

    /** Yields, and says whether to poll again, in a wait that began at this reading of System.nanoTime. */
    @SuppressWarnings("ThreadPriorityCheck")
    boolean keepPolling(long start) {
        long before = System.nanoTime();
        if (before - start > pollNanos || before - restUntil < 0) {
            return false;
        }
        Thread.yield();
        long lost = System.nanoTime() - before;
        if (lost > SLOW_YIELD_NANOS) {
            restUntil = before + REST_PER_LOSS * Math.min(lost, 10 * SLOW_YIELD_NANOS);
        }
        return true;
    }
}
