package jrmt.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import jrmt.data.RunFailure;

/** Rank 0 starts the others itself, directly or through a remote shell, and invites each on its standard input. */
final class ProcessLaunch extends SocketLaunch {
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final List<String> hosts;
    private final List<Process> processes = new CopyOnWriteArrayList<>();

    ProcessLaunch(List<String> hosts) {
        this.hosts = hosts;
    }

    @Override
    public int size() {
        return hosts.size();
    }

    @Override
    boolean onOneHost() {
        return hosts.stream().allMatch(HostNames::isOwn);
    }

    @Override
    String describe(int rank) {
        return "rank " + rank + " on " + hosts.get(rank);
    }

    @Override
    void invite(Invitation invitation, Consumer<Exit> ended) {
        requireFewEnough(size());
        MpjLibrary.require();
        for (int rank = 1; rank < size(); rank++) {
            String host = hosts.get(rank);
            if (HostNames.isOwn(host)) {
                start(rank, WorkerCommand.local(rank), invitation, ended);
            } else {
                start(rank, WorkerCommand.remote(host, rank), invitation.at(HostNames.advertised()), ended);
            }
        }
    }

    private void start(int rank, List<String> command, Invitation invitation, Consumer<Exit> ended) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            processes.add(process);
            Daemons.start(
                    "exit-" + rank,
                    () -> ended.accept(new Exit(rank, process.onExit().join().exitValue())));
            try (OutputStream input = process.getOutputStream()) {
                input.write(invitation.line().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new RunFailure("cannot start " + describe(rank) + ": " + e.getMessage(), e);
        }
    }

    @Override
    void clear() {
        awaitExits();
        for (Process process : processes) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        awaitExits();
    }

    private void awaitExits() {
        long deadline = System.nanoTime() + GRACE_NANOS;
        try {
            for (Process process : processes) {
                process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
