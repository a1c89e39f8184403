package jrmt.cuda;

/** The dials of the stand-in driver in src/test/cpp, for a test that runs {@link OnStandIn}. */
final class StandIn {
    /** In the order of standin.h. */
    enum Dial {
        DEVICES,
        MEMORY,
        WRONG_KERNEL,
        WRONG_GEMM,
        /** How many times the next code to be loaded is refused. */
        REFUSED_IMAGES,
        /** Bits 0 to 2 make cuStreamWaitEvent, cuStreamSynchronize and cuEventSynchronize do nothing. */
        IGNORED_WAITS,
        /** Counts down with each call, and the call that takes it to zero fails. */
        CALLS_TO_FAILURE,
        BYTES_UP,
        BYTES_DOWN,
        LAUNCHES,
        GEMMS,
        UNFINISHED_KERNELS,
        /** Allocations, streams, events, handles, modules and contexts that have not been given back. */
        HELD,
        FAULTS;

        long get() {
            return read(ordinal());
        }

        void set(long value) {
            write(ordinal(), value);
        }
    }

    static {
        System.load(StandInMachine.driverFile().toString());
    }

    private StandIn() {}

    private static native long read(int dial);

    private static native void write(int dial, long value);

    /** Forgets a fault, and closes every stream. */
    static native void recover();
}
