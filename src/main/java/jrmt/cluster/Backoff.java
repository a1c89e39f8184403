package jrmt.cluster;

import java.util.concurrent.locks.LockSupport;
import jrmt.data.RunFailure;

/** Waiting for another rank: a short spin for the usual case, then ever more room for ranks that share the core. */
final class Backoff {
    private static final int SPINS = 200;
    private static final int YIELDS = 2_000;
    private static final int SHORT_SLEEPS = 4_000;

    private Backoff() {}

    /** Passes some time, given how often this wait has done so already. */
    @SuppressWarnings("ThreadPriorityCheck")
    static void pause(long round) {
        if (round < SPINS) {
            Thread.onSpinWait();
        } else if (Thread.currentThread().isInterrupted()) {
            throw new RunFailure("interrupted while waiting for another rank");
        } else if (round < YIELDS) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(round < SHORT_SLEEPS ? 20_000 : 1_000_000);
        }
    }
}
