package jrmt.cluster;

import java.nio.DoubleBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Messages of doubles through the site's MPI library. A wait polls, and sleeps between polls once it has grown long. */
final class MpiLayer implements MessageLayer {
    /** A rank with a core of its own polls for longer than a sub-step takes, since waking late delays the whole chain. */
    private static final long OWN_CORE_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    /**
     * What it costs to wake a rank. Where several share a core, each sleeps at least this long for every other one, or their
     * waking alone would fill the core.
     */
    private static final long WAKING_NANOS = TimeUnit.MICROSECONDS.toNanos(100);

    private static final long LONGEST_SLEEP_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    /** A sleep lasts this fraction of the wait so far, which bounds the share by which it can lengthen that wait. */
    private static final int WAIT_PER_SLEEP = 8;

    private final MpiLibrary library;
    private final Backoff backoff;
    private final long shortestSleep;
    private final long longestSleep;

    MpiLayer(MpiLibrary library, Placement placement) {
        this.library = library;
        int othersOnCore = (placement.ranksOnCpus() - 1) / Runtime.getRuntime().availableProcessors();
        backoff = new Backoff(othersOnCore == 0 ? OWN_CORE_POLL_NANOS : WAKING_NANOS / othersOnCore);
        shortestSleep = WAKING_NANOS * othersOnCore;
        longestSleep = Math.max(LONGEST_SLEEP_NANOS, WAIT_PER_SLEEP * shortestSleep);
    }

    @Override
    public Outgoing outgoing(int capacity) {
        return new Transfer(capacity);
    }

    @Override
    public Incoming incoming(int capacity) {
        return new Transfer(capacity);
    }

    private final class Transfer implements Outgoing, Incoming {
        private final MpiBuffer buffer;
        private final DoubleBuffer doubles;

        Transfer(int capacity) {
            buffer = new MpiBuffer(Double.BYTES * capacity);
            doubles = buffer.payload().asDoubleBuffer();
        }

        @Override
        public void begin() {
            doubles.clear();
        }

        @Override
        public void put(double[] values, int from, int count) {
            doubles.put(values, from, count);
        }

        @Override
        public void send(int destination, int tag) {
            library.send(buffer, Double.BYTES * doubles.position(), destination, tag);
        }

        @Override
        public void expect(int source, int tag) {
            doubles.clear();
            library.receive(buffer, source, tag);
        }

        @Override
        public void take(double[] values, int from, int count) {
            doubles.get(values, from, count);
        }

        @Override
        public void await() {
            long start = System.nanoTime();
            while (!library.isComplete(buffer)) {
                if (!backoff.keepPolling(start)) {
                    long share = (System.nanoTime() - start) / WAIT_PER_SLEEP;
                    LockSupport.parkNanos(Math.max(shortestSleep, Math.min(share, longestSleep)));
                }
            }
        }
    }
}
