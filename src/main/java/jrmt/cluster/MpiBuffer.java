package jrmt.cluster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Room off the heap for one message of the MPI library, behind the request that tracks its transfer. */
final class MpiBuffer {
    /** As in binding.c. It is a cache line, and so holds any library's MPI_Request. */
    private static final int REQUEST_BYTES = 64;

    private final ByteBuffer payload;
    private final long address;

    MpiBuffer(int bytes) {
        ByteBuffer whole = ByteBuffer.allocateDirect(REQUEST_BYTES + bytes);
        address = MpiLibrary.address(whole);
        payload = whole.slice(REQUEST_BYTES, bytes).order(ByteOrder.nativeOrder());
    }

    long address() {
        return address;
    }

    ByteBuffer payload() {
        return payload;
    }
}
