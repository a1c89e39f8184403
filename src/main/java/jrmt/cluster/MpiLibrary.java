package jrmt.cluster;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jrmt.data.RunFailure;

/**
 * The site's MPI library, through binding.c. One lock admits one call at a time, and no call that holds it waits. So the
 * thread that carries the heartbeats gets its turn while the rank's own thread polls for a message.
 */
final class MpiLibrary {
    /**
     * UCX and PSM take over SIGSEGV as they load, which the JVM raises in its ordinary work. These settings keep them
     * from it. The launcher sets them too.
     */
    static final Map<String, String> ENVIRONMENT =
            Map.of("UCX_ERROR_SIGNALS", "", "IPATH_NO_BACKTRACE", "1", "HFI_NO_BACKTRACE", "1");

    /** The library may write to these, so they must outlive a thread that fails while it waits for them. */
    private final Set<MpiBuffer> inFlight = Collections.newSetFromMap(new IdentityHashMap<>());

    private final int rank;
    private final int size;
    private boolean finished;

    /** A message that waits to be received. */
    record Envelope(int source, int bytes) {}

    /** Starts MPI, and returns when all ranks have. The same thread must later call {@link #shutDown}. */
    MpiLibrary() {
        if (check(start()) == 0) {
            throw new RunFailure(name() + " was built without MPI_THREAD_SERIALIZED, which jrmt needs; use --mpi tcp");
        }
        rank = (int) check(worldRank());
        size = (int) check(worldSize());
    }

    /** Such as "Open MPI v4.1.4". */
    static String name() {
        return version().replaceAll("(\\s*Version:)?\\s+", " ").strip();
    }

    int rank() {
        return rank;
    }

    int size() {
        return size;
    }

    synchronized void send(MpiBuffer buffer, int bytes, int destination, int tag) {
        requireRunning();
        inFlight.add(buffer);
        check(isend(buffer.address(), bytes, destination, tag));
    }

    synchronized void receive(MpiBuffer buffer, int source, int tag) {
        requireRunning();
        inFlight.add(buffer);
        check(irecv(buffer.address(), buffer.payload().capacity(), source, tag));
    }

    /** Whether the buffer's last transfer is complete. */
    synchronized boolean isComplete(MpiBuffer buffer) {
        requireRunning();
        boolean complete = check(test(buffer.address())) == 1;
        if (complete) {
            inFlight.remove(buffer);
        }
        return complete;
    }

    /** The next message with this tag, from any rank. It must not be empty. */
    synchronized Optional<Envelope> probe(int tag) {
        requireRunning();
        long found = check(iprobe(tag));
        return found == 0 ? Optional.empty() : Optional.of(new Envelope((int) (found >> Integer.SIZE), (int) found));
    }

    /** Waits until all ranks have called it, which is for ever if one is lost. */
    void shutDown() {
        synchronized (this) {
            finished = true;
        }
        finish();
    }

    private void requireRunning() {
        if (finished) {
            throw new LostContact("MPI has been shut down");
        }
    }

    private static long check(long result) {
        if (result < 0) {
            throw new LostContact("MPI failed: " + errorText((int) -result));
        }
        return result;
    }

    static native long address(ByteBuffer direct);

    private static native int start();

    private static native int worldRank();

    private static native int worldSize();

    private static native int isend(long address, int bytes, int destination, int tag);

    private static native int irecv(long address, int bytes, int source, int tag);

    private static native int test(long address);

    private static native long iprobe(int tag);

    private static native int finish();

    private static native String version();

    private static native String errorText(int code);
}
