package jrmt.cluster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import jrmt.data.RunFailure;
import org.jspecify.annotations.Nullable;

/**
 * This process as a rank of the MPI library. One thread starts MPI, carries the control messages, and at the end shuts
 * MPI down. The control messages have a tag of their own, so jrmt needs no socket beside the library.
 */
final class MpiWorld {
    /**
     * Control messages are rare, and only a run's start and end wait for them. A job of many ranks looks for them less often,
     * by a millisecond for each rank, up to half a tick.
     */
    private static final int POLL_MILLIS = 20;

    /** After a failure a rank may be gone, so that MPI cannot shut down. A process waits this long to find out. */
    private static final int SECONDS_AFTER_FAILURE = 3;

    private final CompletableFuture<MpiLibrary> library = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Map<Integer, BlockingQueue<byte[]>> inboxes = new ConcurrentHashMap<>();
    private final Queue<MpiBuffer> sending = new ConcurrentLinkedQueue<>();
    private volatile boolean ending;

    private MpiWorld() {}

    /** Returns when all ranks have started MPI. The binding must be loaded. */
    static MpiWorld start() {
        MpiWorld world = new MpiWorld();
        int seconds = Timeout.fromEnvironment().forJoining().seconds();
        Daemons.start("mpi", world::live);
        try {
            world.library.orTimeout(seconds, TimeUnit.SECONDS).join();
            return world;
        } catch (CompletionException e) {
            throw new RunFailure(
                    e.getCause() instanceof RuntimeException cause
                            ? "MPI does not start: " + cause.getMessage()
                            : "the other ranks did not start MPI within " + seconds + " s. Every node must have the"
                                    + " same MPI library; --mpi tcp needs none",
                    e);
        }
    }

    MpiLibrary library() {
        return library.join();
    }

    /** The control connection between rank 0 and another rank, of which one is this rank. */
    ControlConnection controlTo(int peer, Timeout timeout) {
        return new ControlConnection(timeout) {
            @Override
            @Nullable
            ControlMessage poll() throws IOException {
                try {
                    byte[] bytes = inbox(peer).poll(Timeout.TICK_MILLIS, TimeUnit.MILLISECONDS);
                    return bytes == null ? null : ControlMessage.of(bytes);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new IOException(e);
                }
            }

            @Override
            void send(ControlMessage message) {
                post(message.bytes(), peer);
            }
        };
    }

    private BlockingQueue<byte[]> inbox(int peer) {
        return inboxes.computeIfAbsent(peer, source -> new LinkedBlockingQueue<>());
    }

    @SuppressWarnings("EmptyCatch")
    private void post(byte[] bytes, int peer) {
        MpiBuffer buffer = new MpiBuffer(bytes.length);
        buffer.payload().put(0, bytes);
        try {
            library().send(buffer, bytes.length, peer, ProcessTransport.CONTROL_TAG);
            sending.add(buffer);
        } catch (LostContact ignored) {
            // The peer hears nothing more from this rank, and reports that.
        }
    }

    private void live() {
        try {
            MpiLibrary started = new MpiLibrary();
            library.complete(started);
            carryMessages(started);
            started.shutDown();
        } catch (RuntimeException e) {
            library.completeExceptionally(e);
        } finally {
            ended.complete(true);
        }
    }

    /** A message that is slow to arrive holds up none from other ranks, and overtakes none from its own. */
    private void carryMessages(MpiLibrary mpi) {
        Map<Integer, Queue<MpiBuffer>> arriving = new HashMap<>();
        while (!ending || !sending.isEmpty()) {
            Daemons.sleep(Math.min(POLL_MILLIS + mpi.size(), Timeout.TICK_MILLIS / 2));
            sending.removeIf(mpi::isComplete);
            for (Optional<MpiLibrary.Envelope> next = mpi.probe(ProcessTransport.CONTROL_TAG);
                    next.isPresent();
                    next = mpi.probe(ProcessTransport.CONTROL_TAG)) {
                MpiBuffer buffer = new MpiBuffer(next.get().bytes());
                mpi.receive(buffer, next.get().source(), ProcessTransport.CONTROL_TAG);
                arriving.computeIfAbsent(next.get().source(), source -> new ArrayDeque<>())
                        .add(buffer);
            }
            arriving.forEach((source, buffers) -> {
                while (!buffers.isEmpty() && mpi.isComplete(buffers.element())) {
                    ByteBuffer payload = buffers.remove().payload();
                    byte[] bytes = new byte[payload.capacity()];
                    payload.get(0, bytes);
                    inbox(source).add(bytes);
                }
            });
        }
    }

    /** Shuts MPI down, or gives up on it. The process should then exit. */
    void end(boolean afterFailure) {
        ending = true;
        ended.completeOnTimeout(
                        false,
                        afterFailure
                                ? SECONDS_AFTER_FAILURE
                                : Timeout.fromEnvironment().seconds(),
                        TimeUnit.SECONDS)
                .join();
    }
}
