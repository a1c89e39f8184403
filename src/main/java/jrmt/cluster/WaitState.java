package jrmt.cluster;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Whether a rank works, waits or hangs in the file system, as one number that its heartbeat carries. No two waits have
 * the same number, so ranks whose numbers all stand still, none of them at work, are stuck.
 */
final class WaitState {
    static final long WORKING = 0;
    static final long IN_FILE_SYSTEM = -1;

    private static final int PEER_BITS = 20;
    private static final int ALL = (1 << PEER_BITS) - 1;
    private static final long LOOK_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final AtomicLong mark = new AtomicLong(WORKING);
    private long waits;
    private @Nullable FileStall stall;
    private long lastLook;
    private boolean stalled;

    /** The calling thread is the one that does the rank's work from now on. */
    synchronized void begin() {
        stall = new FileStall(Thread.currentThread());
        lastLook = System.nanoTime();
        work();
    }

    void waitFor(int peer) {
        waits++;
        mark.lazySet((waits << PEER_BITS) | peer);
    }

    void waitForAll() {
        waitFor(ALL);
    }

    void work() {
        mark.lazySet(WORKING);
    }

    synchronized long mark() {
        long now = mark.get();
        if (now != WORKING) {
            stalled = false;
        } else if (stall != null && System.nanoTime() - lastLook > LOOK_NANOS) {
            lastLook = System.nanoTime();
            stalled = stall.persists();
        }
        return stalled ? IN_FILE_SYSTEM : now;
    }

    static String awaited(long mark) {
        long peer = mark & ALL;
        return peer == ALL ? "the others" : "rank " + peer;
    }
}
