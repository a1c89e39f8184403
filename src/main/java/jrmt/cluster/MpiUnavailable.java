package jrmt.cluster;

/** MPI cannot be used, for the reason in the message. Nothing has been started, so sockets are still a way out. */
final class MpiUnavailable extends Exception {
    private static final long serialVersionUID = 1L;

    MpiUnavailable(String reason) {
        super(reason);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
