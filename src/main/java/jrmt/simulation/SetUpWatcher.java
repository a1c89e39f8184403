package jrmt.simulation;

import org.apiguardian.api.API;

/** Follows the leader's set-up, and may call it off. */
@API(status = API.Status.INTERNAL)
public interface SetUpWatcher {
    /** Is asked as the set-up begins, and then a few times a second, with what it is working on. */
    boolean mayGoOn(String stage, double seconds);

    /** Is told when the ranks use their hardware badly. */
    default void warn(String text) {}

    /** Thrown on every rank when the watcher has called the set-up off. */
    final class CalledOff extends RuntimeException {
        private static final long serialVersionUID = 1L;

        CalledOff() {
            super("the set-up was called off");
        }
    }
}
