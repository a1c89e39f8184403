package jrmt.cluster;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Whether a rank works or waits, as one number that its heartbeat carries. No two waits have the same number, so ranks
 * whose numbers all stand still, none of them at work, are stuck.
 */
final class Activity {
    static final long WORKING = 0;

    private static final int PEER_BITS = 20;
    private static final int ALL = (1 << PEER_BITS) - 1;

    private final AtomicLong mark = new AtomicLong(WORKING);
    private long waits;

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

    long mark() {
        return mark.get();
    }

    static String awaited(long mark) {
        long peer = mark & ALL;
        return peer == ALL ? "the others" : "rank " + peer;
    }
}
