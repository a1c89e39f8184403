package jrmt.report;

import java.util.HashSet;
import java.util.Set;

/** Everything on standard error, so that no message tears the progress bar. Results go to standard output. */
public final class Messages {
    private static final Set<String> SHOWN = new HashSet<>();
    private static boolean barShown;

    private Messages() {}

    public static void warn(String text) {
        note("warning: " + text);
    }

    /** A notice that many runs of one command would each give, which is shown only the first time. */
    public static synchronized void noteOnce(String text) {
        if (SHOWN.add(text)) {
            note(text);
        }
    }

    /** Starts a new command, to which no notice has been shown. */
    public static synchronized void forgetNotices() {
        SHOWN.clear();
    }

    public static void error(String text) {
        note("error: " + text);
    }

    public static synchronized void note(String text) {
        eraseBar();
        System.err.println(text);
    }

    static synchronized void showBar(String bar) {
        System.err.print("\r" + bar + "\u001B[K");
        System.err.flush();
        barShown = true;
    }

    static synchronized void eraseBar() {
        if (barShown) {
            System.err.print("\r\u001B[K");
            System.err.flush();
            barShown = false;
        }
    }
}
