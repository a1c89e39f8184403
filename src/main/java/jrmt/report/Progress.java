package jrmt.report;

import java.util.function.LongSupplier;

/** A bar with the time left on a terminal. Elsewhere, log lines that grow rarer as the run goes on. */
public final class Progress implements AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final double REDRAW_SECONDS = 0.2;
    private static final double FIRST_LINE_SECONDS = 2;
    private static final double LONGEST_SILENCE_SECONDS = 600;

    private final String label;
    private double doneAtStart;
    private final boolean terminal;
    private final LongSupplier nanoseconds;
    private long start;
    private boolean started;
    private double nextReport;

    /** The time left is judged by the work done since the first update. */
    public Progress(String label) {
        this(label, Boolean.getBoolean("jrmt.terminal"), System::nanoTime);
    }

    Progress(String label, boolean terminal, LongSupplier nanoseconds) {
        this.label = label;

        this.terminal = terminal;
        this.nanoseconds = nanoseconds;
        nextReport = terminal ? REDRAW_SECONDS : FIRST_LINE_SECONDS;
    }

    /** Takes the fraction that is done. Cheap enough to call at every step. */
    public void update(double done) {
        if (!started) {
            started = true;
            start = nanoseconds.getAsLong();
            doneAtStart = done;
        }
        double elapsed = 1e-9 * (nanoseconds.getAsLong() - start);
        if (elapsed < nextReport || done <= doneAtStart || done >= 1) {
            return;
        }
        double left = elapsed * Math.max(0, 1 - done) / (done - doneAtStart);
        String state = (int) (100 * done) + " %, " + Format.duration(Math.max(1, Math.rint(left))) + " left";
        if (terminal) {
            int filled = (int) (BAR_WIDTH * Math.min(1, done));
            Messages.showBar(label + " [" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + state);
            nextReport = elapsed + REDRAW_SECONDS;
        } else {
            Messages.note(label + ": " + state);
            nextReport = elapsed + Math.min(LONGEST_SILENCE_SECONDS, Math.max(5, elapsed / 3));
        }
    }

    @Override
    public void close() {
        Messages.eraseBar();
    }
}
