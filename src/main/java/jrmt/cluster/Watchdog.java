package jrmt.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import jrmt.data.RunFailure;
import jrmt.input.InputException;
import org.jspecify.annotations.Nullable;

/** Rank 0's judge of when a run has failed, and through which rank. The first trouble reported is the cause. */
final class Watchdog {
    private static final int LOST_CONTACT_TICKS = 6;
    private static final int JOIN_POLL_MILLIS = 10;
    private static final int MOST_NAMED = 8;

    /** One call on a file may take this many timeouts: a busy file system can need minutes to sync a checkpoint. */
    private static final int TIMEOUTS_PER_FILE_CALL = 5;

    private final Timeout timeout;
    private final WaitState waitState = new WaitState();
    private final AtomicReference<@Nullable String> cause = new AtomicReference<>();
    private List<Long> lastMarks = List.of();
    private int stuckTicks;
    private final Map<Integer, Integer> ticksInFileSystem = new HashMap<>();

    Watchdog(Timeout timeout) {
        this.timeout = timeout;
    }

    Timeout timeout() {
        return timeout;
    }

    /** Rank 0's own. */
    WaitState waitState() {
        return waitState;
    }

    void report(String trouble) {
        cause.compareAndSet(null, trouble);
    }

    boolean sawFailure() {
        return cause.get() != null;
    }

    void check() {
        String trouble = cause.get();
        if (trouble != null) {
            throw new RunFailure(trouble);
        }
    }

    /** Waits until ranks 1 to size - 1 have joined. */
    void awaitJoining(int size, IntPredicate joined, IntFunction<String> name) {
        int seconds = timeout.forJoining().seconds();
        for (long waited = 0; !IntStream.range(1, size).allMatch(joined); waited += JOIN_POLL_MILLIS) {
            check();
            if (waited > seconds * 1000L) {
                List<String> absent = IntStream.range(1, size)
                        .filter(joined.negate())
                        .mapToObj(name)
                        .toList();
                throw new RunFailure(abridged(absent) + " did not join within " + seconds + " s");
            }
            Daemons.sleep(JOIN_POLL_MILLIS);
        }
    }

    private static String abridged(List<String> names) {
        int shown = Math.min(MOST_NAMED, names.size());
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }

    static String reason(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            return "it ran out of memory (" + thrown.getMessage() + ")";
        }
        boolean worded =
                thrown instanceof RunFailure || thrown instanceof InputException || thrown instanceof LostContact;
        StackTraceElement[] trace = thrown.getStackTrace();
        return worded ? String.valueOf(thrown.getMessage()) : thrown + (trace.length > 0 ? " at " + trace[0] : "");
    }

    /**
     * The result of rank 0's work, which is abandoned if another rank fails. It gets one more tick first, so that an
     * error that all ranks share is told as rank 0's.
     */
    <T> T await(Future<T> work, List<RemoteRank> workers, String adviceOnDeadlock) {
        while (true) {
            boolean troubled = cause.get() != null;
            try {
                return work.get(Timeout.TICK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (troubled) {
                    check();
                }
                List<Long> marks = new ArrayList<>(List.of(waitState.mark()));
                workers.forEach(worker -> marks.add(worker.mark()));
                lookForFileStall(marks, workers);
                lookForDeadlock(marks, workers, adviceOnDeadlock);
            } catch (ExecutionException e) {
                RuntimeException failure = failure(e.getCause() == null ? e : e.getCause());
                report(String.valueOf(failure.getMessage()));
                throw failure;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new RunFailure("interrupted while the ranks were at work", e);
            }
        }
    }

    private RuntimeException failure(Throwable thrown) {
        if (thrown instanceof RunFailure || thrown instanceof InputException) {
            return (RuntimeException) thrown;
        }
        for (int tick = 0; thrown instanceof LostContact && tick < LOST_CONTACT_TICKS; tick++) {
            check();
            Daemons.sleep(Timeout.TICK_MILLIS);
        }
        return new RunFailure("rank 0 on " + HostNames.own() + " failed: " + reason(thrown), thrown);
    }

    private void lookForFileStall(List<Long> marks, List<RemoteRank> workers) {
        for (int rank = 0; rank < marks.size(); rank++) {
            if (marks.get(rank) != WaitState.IN_FILE_SYSTEM) {
                ticksInFileSystem.remove(rank);
            } else if (ticksInFileSystem.merge(rank, 1, Integer::sum) > TIMEOUTS_PER_FILE_CALL * timeout.ticks()) {
                report((rank == 0
                                ? "rank 0 on " + HostNames.own()
                                : workers.get(rank - 1).name()) + " has hung in the file system for "
                        + TIMEOUTS_PER_FILE_CALL * timeout.seconds() + " s. If that is only slow, raise "
                        + Timeout.VARIABLE);
            }
        }
    }

    /** Twice the timeout, so that a rank that fell silent in a wait is named as such first. */
    private void lookForDeadlock(List<Long> marks, List<RemoteRank> workers, String advice) {
        boolean allWait = !marks.contains(WaitState.WORKING) && !marks.contains(WaitState.IN_FILE_SYSTEM);
        stuckTicks = allWait && marks.equals(lastMarks) ? stuckTicks + 1 : 0;
        lastMarks = marks;
        if (stuckTicks > 2 * timeout.ticks()) {
            List<String> waits = new ArrayList<>(List.of("rank 0 waits for " + WaitState.awaited(marks.get(0))));
            workers.forEach(worker -> waits.add(worker.name() + " for " + WaitState.awaited(worker.mark())));
            report("no message has passed for " + 2 * timeout.seconds() + " s: " + abridged(waits) + ". " + advice);
        }
    }
}
