package jrmt.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import jrmt.data.RunFailure;
import org.jspecify.annotations.Nullable;

/** Ranks as threads of one process. A call that waits throws when its thread is interrupted. */
public final class ThreadTransport implements Transport {
    private static final long SPIN_NANOS = 5_000;
    private static final long LONGEST_SLEEP_NANOS = 1_000_000;

    private final Backoff backoff = new Backoff();
    private final int rank;
    private final int size;
    private final List<Route> routes;

    private ThreadTransport(int rank, int size, List<Route> routes) {
        this.rank = rank;
        this.size = size;
        this.routes = routes;
    }

    /** One transport per rank, in the order of the ranks. */
    public static List<Transport> group(int size) {
        List<Route> routes = new ArrayList<>();
        for (int pair = 0; pair < size * size; pair++) {
            routes.add(new Route());
        }
        List<Transport> ranks = new ArrayList<>();
        for (int rank = 0; rank < size; rank++) {
            ranks.add(new ThreadTransport(rank, size, routes));
        }
        return ranks;
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void send(int destination, double[] values) {
        route(rank, destination).messages.add(values.clone());
    }

    @Override
    public double[] receive(int source) {
        return take(route(source, rank).messages);
    }

    @Override
    public Link link(int neighbour, int length) {
        Outbox own = new Outbox(length);
        route(rank, neighbour).outboxes.add(own);
        return new ThreadLink(own, route(neighbour, rank).outboxes);
    }

    private Route route(int source, int destination) {
        return routes.get(source * size + destination);
    }

    /** Passes some time in a wait that began at {@code start}: the longer it has lasted, the more. */
    private void pause(long start) {
        long waited = System.nanoTime() - start;
        if (waited < SPIN_NANOS) {
            Thread.onSpinWait();
        } else if (Thread.currentThread().isInterrupted()) {
            throw new RunFailure("interrupted while waiting for another rank");
        } else if (!backoff.keepPolling(start)) {
            LockSupport.parkNanos(Math.min(waited / 8, LONGEST_SLEEP_NANOS));
        }
    }

    private <T> T take(Queue<T> queue) {
        long start = System.nanoTime();
        while (true) {
            T head = queue.poll();
            if (head != null) {
                return head;
            }
            pause(start);
        }
    }

    private static final class Route {
        private final Queue<double[]> messages = new ConcurrentLinkedQueue<>();
        private final Queue<Outbox> outboxes = new ConcurrentLinkedQueue<>();
    }

    /** Two slots suffice: message n + 2 is posted only after the neighbour, having read n, has posted its n + 1. */
    private static final class Outbox {
        private final double[][] slots;
        private volatile long posted;

        Outbox(int length) {
            slots = new double[2][length];
        }
    }

    private final class ThreadLink implements Link {
        private final Outbox own;
        private final Queue<Outbox> offered;
        private @Nullable Outbox theirs;
        private double[] target = {};
        private long count;

        ThreadLink(Outbox own, Queue<Outbox> offered) {
            this.own = own;
            this.offered = offered;
        }

        @Override
        public void post(double[] outgoing, double[] incoming) {
            count++;
            double[] slot = own.slots[(int) (count & 1)];
            System.arraycopy(outgoing, 0, slot, 0, slot.length);
            target = incoming;
            own.posted = count;
        }

        @Override
        public void await() {
            if (theirs == null) {
                theirs = take(offered);
            }
            long start = System.nanoTime();
            while (theirs.posted < count) {
                pause(start);
            }
            double[] slot = theirs.slots[(int) (count & 1)];
            System.arraycopy(slot, 0, target, 0, slot.length);
        }
    }
}
