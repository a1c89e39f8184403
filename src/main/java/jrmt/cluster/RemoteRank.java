package jrmt.cluster;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What rank 0 knows of another rank that has joined. */
final class RemoteRank {
    private final int rank;
    private final String host;
    private final String cpus;
    private final ControlConnection control;
    private final CompletableFuture<String> ports = new CompletableFuture<>();
    private volatile CompletableFuture<Void> done = new CompletableFuture<>();
    private volatile @Nullable String fate;
    private volatile long mark = WaitState.WORKING;

    RemoteRank(ControlMessage hello, ControlConnection control) {
        rank = hello.number(0);
        host = hello.word(1);
        cpus = hello.word(2);
        this.control = control;
    }

    /** How this process introduces itself to rank 0. */
    static ControlMessage hello(int rank) {
        return ControlMessage.of(
                ControlMessage.Kind.HELLO, Integer.toString(rank), HostNames.own(), HostNames.ownCpus());
    }

    /** Hears the rank out, for as long as it lives. Its loss matters only if it has work. */
    void listen(Watchdog watchdog) {
        fate = control.listen(watchdog.waitState(), message -> {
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
        reportIfLost(watchdog);
    }

    private void reportIfLost(Watchdog watchdog) {
        if (fate != null && !done.isDone()) {
            watchdog.report(name() + " " + fate);
        }
    }

    void assign(ControlMessage task, Watchdog watchdog) {
        done = new CompletableFuture<>();
        reportIfLost(watchdog);
        control.send(task);
    }

    int rank() {
        return rank;
    }

    String name() {
        return "rank " + rank + " on " + host;
    }

    String host() {
        return host;
    }

    String cpus() {
        return cpus;
    }

    long mark() {
        return mark;
    }

    /** The ports on which this rank's MPJ Express listens. */
    String awaitPorts() {
        return ports.join();
    }

    void awaitDone() {
        done.join();
    }
}
