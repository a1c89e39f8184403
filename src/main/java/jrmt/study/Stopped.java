package jrmt.study;

/** A run of a study has stopped at a checkpoint on request, and so must the study. */
final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stopped() {
        super("Stopped. The same command, without --force, goes on from here.", null, false, false);
    }
}
