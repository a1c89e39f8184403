package jrmt.cluster;

import java.net.InetAddress;
import java.util.concurrent.CompletableFuture;

/** What rank 0 knows of a rank that has joined. */
final class Member {
    private final int rank;
    private final String host;
    private final ControlConnection control;
    private final CompletableFuture<String> ports = new CompletableFuture<>();
    private final CompletableFuture<Void> done = new CompletableFuture<>();
    private volatile long mark = Activity.WORKING;

    Member(int rank, String host, ControlConnection control) {
        this.rank = rank;
        this.host = host;
        this.control = control;
    }

    /** Hears the rank out, for as long as it lives. */
    void listen(Watchdog watchdog) {
        String fate = control.listen(watchdog.activity(), message -> {
            switch (message.kind()) {
                case BEAT -> mark = Long.parseLong(message.word(0));
                case PORTS -> ports.complete(message.word(0));
                case DONE -> done.complete(null);
                case FAILED -> watchdog.report(name() + " failed: " + message.word(0));
                case SIGNAL -> {
                    if (!Signals.deliver(message.word(0))) {
                        watchdog.report("stopped by " + message.word(0));
                    }
                }
                default -> {}
            }
        });
        if (!done.isDone()) {
            watchdog.report(name() + " " + fate);
        }
    }

    String name() {
        return "rank " + rank + " on " + host;
    }

    String host() {
        return host;
    }

    long mark() {
        return mark;
    }

    ControlConnection control() {
        return control;
    }

    /** This rank's entry in the table of peers, for a reader that knows rank 0's host as {@code firstHost}. */
    String awaitEntry(InetAddress firstHost) {
        InetAddress address = control.otherAddress();
        return (address.isLoopbackAddress() ? firstHost : address).getHostAddress() + "@" + ports.join() + "@" + rank;
    }

    void awaitDone() {
        done.join();
    }
}
