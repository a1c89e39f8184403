package jrmt.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share out tasks of a few microseconds, without allocating. A fork-join pool wakes too slowly for that.
 *
 * <p>Each worker starts on its own share of the tasks, which keeps their data in its cache from call to call, and then
 * takes what the others have left. The caller is worker 0 and waits for tasks, never for threads, so a thread that the
 * system has put aside costs nothing.
 */
public final class Team implements AutoCloseable {
    private static final int COUNTER_STRIDE = 32;
    private static final int SPINS_BEFORE_YIELD = 2_000;
    private static final int SPINS_BEFORE_PARK = 3_000;

    /** Work in tasks that write to disjoint places. */
    public interface Job {
        void run(int task, int worker);
    }

    private final Thread[] threads;
    private final AtomicIntegerArray remaining;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger round = new AtomicInteger();
    private final AtomicInteger parked = new AtomicInteger();
    private @Nullable Job job;
    private int tasks;
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    public Team(int size) {
        threads = new Thread[size];
        remaining = new AtomicIntegerArray(size * COUNTER_STRIDE);
    }

    public int size() {
        return threads.length;
    }

    /** Runs tasks 0 to count - 1 and returns when all are done. */
    public void run(int count, Job work) {
        if (size() == 1 || count == 1) {
            for (int task = 0; task < count; task++) {
                work.run(task, 0);
            }
            return;
        }
        job = work;
        tasks = count;
        unfinished.set(count);
        for (int worker = 0; worker < size(); worker++) {
            remaining.set(worker * COUNTER_STRIDE, firstTask(worker + 1) - firstTask(worker));
        }
        round.incrementAndGet();
        wake();
        work(0);
        for (int spins = 0; unfinished.get() > 0; spins++) {
            pause(spins);
        }
        rethrow();
    }

    private void rethrow() {
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    private int firstTask(int worker) {
        return (int) ((long) tasks * worker / size());
    }

    private void wake() {
        if (threads[1] == null) {
            for (int index = 1; index < size(); index++) {
                int worker = index;
                threads[worker] = new Thread(() -> serve(worker), "jrmt-worker-" + worker);
                threads[worker].setDaemon(true);
                threads[worker].start();
            }
        }
        for (int worker = 1; parked.get() > 0 && worker < size(); worker++) {
            LockSupport.unpark(threads[worker]);
        }
    }

    private void work(int worker) {
        for (int offset = 0; offset < size(); offset++) {
            int owner = (worker + offset) % size();
            int counter = owner * COUNTER_STRIDE;
            while (remaining.get(counter) > 0) {
                int left = remaining.decrementAndGet(counter);
                if (left >= 0) {
                    runTask(firstTask(owner + 1) - 1 - left, worker);
                }
            }
        }
    }

    private void runTask(int task, int worker) {
        try {
            Job current = job;
            if (current != null) {
                current.run(task, worker);
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            unfinished.decrementAndGet();
        }
    }

    private void serve(int worker) {
        while (!closed) {
            int seen = round.get();
            work(worker);
            for (int spins = 0; round.get() == seen && !closed; spins++) {
                if (spins < SPINS_BEFORE_PARK) {
                    pause(spins);
                } else {
                    parked.incrementAndGet();
                    if (round.get() == seen) {
                        LockSupport.park();
                    }
                    parked.decrementAndGet();
                }
            }
        }
    }

    @SuppressWarnings("ThreadPriorityCheck")
    private static void pause(int spins) {
        if (spins < SPINS_BEFORE_YIELD) {
            Thread.onSpinWait();
        } else {
            Thread.yield();
        }
    }

    @Override
    public void close() {
        closed = true;
        for (Thread thread : threads) {
            LockSupport.unpark(thread);
        }
    }
}
