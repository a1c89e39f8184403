package jrmt.cluster;

import static jrmt.cluster.MpjLibrary.call;
import static jrmt.cluster.MpjLibrary.value;

import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Messages of doubles through mpjdev, the layer of MPJ Express beneath its MPI classes. Unlike those, it lets a buffer
 * be used again and again.
 */
final class MpjLayer implements MessageLayer {
    private static final String BUFFER = "mpjbuf.Buffer";
    private static final int SECTION_HEADER_BYTES = 8;

    private final Backoff backoff = new Backoff();
    private final MpjLibrary library;
    private final Object world;
    private final Object doubleType;
    private final int sendOverhead;
    private final Method isend;
    private final Method irecv;
    private final Method test;
    private final Method await;
    private final Method clear;
    private final Method putHeader;
    private final Method write;
    private final Method commit;
    private final Method getHeader;
    private final Method read;

    /** Needs a library that has been started. */
    MpjLayer(MpjLibrary library) {
        this.library = library;
        world = library.field("mpjdev.MPJDev", "WORLD");
        doubleType = library.field("mpjbuf.Type", "DOUBLE");
        sendOverhead = (Integer) value(library.method("mpjdev.MPJDev", "getSendOverhead"), null);
        Class<?> buffer = library.type(BUFFER);
        Class<?> status = library.type("mpjdev.Status");
        isend = library.method("mpjdev.Comm", "isend", buffer, int.class, int.class, boolean.class);
        irecv = library.method("mpjdev.Comm", "irecv", buffer, int.class, int.class, status, boolean.class);
        test = library.method("mpjdev.Request", "itest");
        await = library.method("mpjdev.Request", "iwait");
        clear = library.method(BUFFER, "clear");
        putHeader = library.method(BUFFER, "putSectionHeader", library.type("mpjbuf.Type"));
        write = library.method(BUFFER, "write", double[].class, int.class, int.class);
        commit = library.method(BUFFER, "commit");
        getHeader = library.method(BUFFER, "getSectionHeader");
        read = library.method(BUFFER, "read", double[].class, int.class, int.class);
    }

    @Override
    public Outgoing outgoing(int capacity) {
        return new Sending(capacity);
    }

    @Override
    public Incoming incoming(int capacity) {
        return new Receiving(capacity);
    }

    /** Off-heap room for one message. */
    private class Storage {
        final ByteBuffer bytes;
        final Object buffer;

        @Nullable
        Object request;

        Storage(int offset, int length) {
            int capacity = offset + SECTION_HEADER_BYTES + Double.BYTES * length;
            bytes = ByteBuffer.allocateDirect(capacity);
            Object raw = library.create("mpjbuf.NIOBuffer", List.of(int.class, ByteBuffer.class), capacity, bytes);
            List<Class<?>> parameters = List.of(library.type("mpjbuf.RawBuffer"), int.class, int.class);
            buffer = library.create(BUFFER, parameters, raw, offset, capacity);
        }

        final void reset() {
            bytes.clear();
            call(clear, buffer);
        }
    }

    private final class Sending extends Storage implements Outgoing {
        Sending(int length) {
            super(sendOverhead, length);
        }

        @Override
        public void begin() {
            reset();
            call(putHeader, buffer, doubleType);
        }

        @Override
        public void put(double[] values, int from, int count) {
            call(write, buffer, values, from, count);
        }

        @Override
        public void send(int destination, int tag) {
            request = value(isend, world, buffer, destination, tag, true);
        }

        @Override
        public void await() {
            complete(Objects.requireNonNull(request));
        }
    }

    private final class Receiving extends Storage implements Incoming {
        private final Object status = library.create("mpjdev.Status", List.of());

        Receiving(int length) {
            super(0, length);
        }

        @Override
        public void expect(int source, int tag) {
            reset();
            request = value(irecv, world, buffer, source, tag, status, true);
        }

        @Override
        public void await() {
            complete(Objects.requireNonNull(request));
            call(commit, buffer);
            call(getHeader, buffer);
        }

        @Override
        public void take(double[] values, int from, int count) {
            call(read, buffer, values, from, count);
        }
    }

    private void complete(Object request) {
        long start = System.nanoTime();
        boolean polling = true;
        while (polling) {
            polling = call(test, request) == null && backoff.keepPolling(start);
        }
        call(await, request);
    }
}
