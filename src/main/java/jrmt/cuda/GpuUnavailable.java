package jrmt.cuda;

/** Something that the GPU path needs is missing. Unlike a failure of the card, it leaves the CPU as a way out. */
final class GpuUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    GpuUnavailable(String reason) {
        super(reason);
    }

    GpuUnavailable(String reason, Throwable cause) {
        super(reason, cause);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
