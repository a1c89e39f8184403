package jrmt.report;

/** Everything on standard error, so that no message tears the progress bar. Results go to standard output. */
public final class Messages {
    private static boolean barShown;

    private Messages() {}

    public static void warn(String text) {
        note("warning: " + text);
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
