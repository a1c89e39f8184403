package jrmt.cuda;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** What one owner has taken from the driver, to be given back in the reverse order. */
final class DriverResources implements AutoCloseable {
    private final Deque<Runnable> releases = new ArrayDeque<>();

    synchronized void onClose(Runnable release) {
        releases.push(release);
    }

    /** Makes the owner, and gives back what it had taken if that fails half-way. */
    <T> T build(Supplier<T> owner) {
        try {
            return owner.get();
        } catch (RuntimeException e) {
            try {
                close();
            } catch (RuntimeException later) {
                e.addSuppressed(later);
            }
            throw e;
        }
    }

    /** Releases everything even after a failure, and then throws the first. */
    @Override
    public synchronized void close() {
        RuntimeException first = null;
        while (!releases.isEmpty()) {
            try {
                releases.pop().run();
            } catch (RuntimeException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
