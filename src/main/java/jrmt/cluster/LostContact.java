package jrmt.cluster;

/** A message could not pass. That is nearly always the effect of another rank's end, which the watchdog will name. */
final class LostContact extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LostContact(String message) {
        super(message);
    }

    LostContact(String message, Throwable cause) {
        super(message, cause);
    }
}
