package jrmt.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import jrmt.data.RunFailure;

/** Admits the ranks that show the run's token, and stops listening once all have come. */
final class Roster implements AutoCloseable {
    private static final int TOKEN_BYTES = 32;
    private static final int POLL_MILLIS = 10;

    private final Launch launch;
    private final Watchdog watchdog;
    private final ServerSocket server;
    private final String token = newToken();
    private final Map<Integer, Member> members = new ConcurrentSkipListMap<>();

    Roster(Launch launch, Watchdog watchdog) {
        this.launch = launch;
        this.watchdog = watchdog;
        try {
            server = new ServerSocket(
                    0, Cluster.MOST_RANKS, launch.onOneHost() ? InetAddress.getLoopbackAddress() : null);
        } catch (IOException e) {
            throw new RunFailure("rank 0 cannot listen for the other ranks: " + e.getMessage(), e);
        }
    }

    private static String newToken() {
        byte[] bytes = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Ranks 1, 2, ... in order. */
    List<Member> gather() {
        Daemons.start("accept", this::accept);
        String loopback = InetAddress.getLoopbackAddress().getHostAddress();
        launch.invite(new Invitation(loopback, server.getLocalPort(), token), exit -> {
            if (!members.containsKey(exit.rank())) {
                watchdog.report(launch.describe(exit.rank()) + " died before it joined, with status " + exit.status());
            }
        });
        int seconds = watchdog.patience().forJoining().seconds();
        for (long waited = 0; members.size() < launch.size() - 1; waited += POLL_MILLIS) {
            watchdog.check();
            if (waited > seconds * 1000L) {
                throw new RunFailure(String.join(", ", absent()) + " did not join within " + seconds + " s");
            }
            Daemons.sleep(POLL_MILLIS);
        }
        Quietly.close(server);
        return List.copyOf(members.values());
    }

    private List<String> absent() {
        List<String> names = new ArrayList<>();
        for (int rank = 1; rank < launch.size(); rank++) {
            if (!members.containsKey(rank)) {
                names.add(launch.describe(rank));
            }
        }
        return names;
    }

    private void accept() {
        try {
            while (!server.isClosed()) {
                Socket socket = server.accept();
                Daemons.start("control", () -> serve(socket));
            }
        } catch (IOException e) {
            if (!server.isClosed()) {
                watchdog.report("rank 0 cannot admit the other ranks: " + e.getMessage());
            }
        }
    }

    private void serve(Socket socket) {
        try {
            ControlConnection control = new ControlConnection(socket, watchdog.patience());
            Message hello = control.admit(token);
            int rank = hello.number(0);
            Member member = new Member(rank, hello.word(1), control);
            if (rank < 1 || rank >= launch.size() || members.putIfAbsent(rank, member) != null) {
                throw new IOException("no place for rank " + rank);
            }
            member.listen(watchdog);
        } catch (IOException e) {
            Quietly.close(socket);
        }
    }

    @Override
    public void close() {
        Quietly.close(server);
        for (Member member : members.values()) {
            member.control().offer(Message.of(Message.Kind.END));
        }
        launch.clear();
    }
}
