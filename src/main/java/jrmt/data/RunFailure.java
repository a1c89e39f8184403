package jrmt.data;

/** A run cannot go on, for a reason that the message gives in the user's terms. The exit status is 1. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunFailure(String message) {
        super(message);
    }

    public RunFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
