package jrmt.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import jrmt.data.RunFailure;
import jrmt.input.InputException;
import org.jspecify.annotations.Nullable;

/** Rank 0's judge of when a run has failed, and through which rank. The first trouble reported is the cause. */
final class Watchdog {
    private static final int LOST_CONTACT_TICKS = 6;

    private final Patience patience;
    private final Activity activity = new Activity();
    private final AtomicReference<@Nullable String> cause = new AtomicReference<>();
    private List<Long> lastMarks = List.of();
    private int stuckTicks;

    Watchdog(Patience patience) {
        this.patience = patience;
    }

    Patience patience() {
        return patience;
    }

    /** Rank 0's own. */
    Activity activity() {
        return activity;
    }

    void report(String trouble) {
        cause.compareAndSet(null, trouble);
    }

    void check() {
        String trouble = cause.get();
        if (trouble != null) {
            throw new RunFailure(trouble);
        }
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
    <T> T await(Future<T> work, List<Member> members) {
        while (true) {
            boolean troubled = cause.get() != null;
            try {
                return work.get(Patience.TICK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (troubled) {
                    check();
                }
                lookForDeadlock(members);
            } catch (ExecutionException e) {
                throw failure(e.getCause() == null ? e : e.getCause());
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
            Daemons.sleep(Patience.TICK_MILLIS);
        }
        return new RunFailure("rank 0 on " + HostNames.own() + " failed: " + reason(thrown), thrown);
    }

    /** Twice the patience, so that a rank that fell silent in a wait is named as such first. */
    private void lookForDeadlock(List<Member> members) {
        List<Long> marks = new ArrayList<>(List.of(activity.mark()));
        members.forEach(member -> marks.add(member.mark()));
        stuckTicks = marks.equals(lastMarks) && !marks.contains(Activity.WORKING) ? stuckTicks + 1 : 0;
        lastMarks = marks;
        if (stuckTicks > 2 * patience.ticks()) {
            StringBuilder waits = new StringBuilder("rank 0 waits for " + Activity.awaited(marks.get(0)));
            for (Member member : members) {
                waits.append(", ").append(member.name()).append(" for ").append(Activity.awaited(member.mark()));
            }
            report("no message has passed for " + 2 * patience.seconds() + " s: " + waits
                    + ". The hosts must reach each other on the TCP ports 25000 to 40000");
        }
    }
}
