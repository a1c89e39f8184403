package jrmt.cluster;

/** Threads that never keep a process alive. Those that they start in turn, as MPJ Express does, inherit that. */
final class Daemons {
    private Daemons() {}

    static void start(String name, Runnable work) {
        Thread thread = new Thread(work, "jrmt-" + name);
        thread.setDaemon(true);
        thread.start();
    }

    static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LostContact("interrupted while waiting for the other ranks", e);
        }
    }
}
