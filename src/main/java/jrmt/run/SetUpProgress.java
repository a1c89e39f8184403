package jrmt.run;

import jrmt.report.Format;
import jrmt.report.Messages;
import jrmt.simulation.SetUpWatcher;

/** Says what a long set-up is doing, and calls it off soon after a signal. */
final class SetUpProgress implements SetUpWatcher {
    private static final double FIRST_LINE_SECONDS = 3;

    /** A set-up that ends this soon after the signal is finished, so that the run stops at an ordinary checkpoint. */
    private static final double GRACE_SECONDS = 2;

    private final StopRequest stop;
    private double nextLine = FIRST_LINE_SECONDS;
    private double deadline = Double.POSITIVE_INFINITY;

    SetUpProgress(StopRequest stop) {
        this.stop = stop;
    }

    @Override
    public void warn(String text) {
        Messages.warn(text);
    }

    @Override
    public boolean mayGoOn(String stage, double seconds) {
        if (seconds >= nextLine) {
            Messages.note("Setting up: " + stage + ", after " + Format.duration(Math.rint(seconds)));
            nextLine = seconds + Math.max(10, seconds / 3);
        }
        if (stop.signal().isPresent()) {
            deadline = Math.min(deadline, seconds + GRACE_SECONDS);
        }
        return seconds < deadline;
    }
}
