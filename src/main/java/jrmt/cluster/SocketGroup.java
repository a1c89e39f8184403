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
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import jrmt.data.RunFailure;

/** Admits the ranks that show the run's token, and stops listening once all have come. */
final class SocketGroup implements RankGroup {
    private static final int TOKEN_BYTES = 32;

    private final SocketLaunch launch;
    private final Watchdog watchdog;
    private final ServerSocket server;
    private final String token = newToken();
    private final Map<Integer, RemoteRank> workers = new ConcurrentSkipListMap<>();
    private final Map<Integer, SocketControl> controls = new ConcurrentHashMap<>();

    SocketGroup(SocketLaunch launch, Watchdog watchdog) {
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

    @Override
    public List<RemoteRank> gather() {
        Daemons.start("accept", this::accept);
        String loopback = InetAddress.getLoopbackAddress().getHostAddress();
        launch.invite(new Invitation(loopback, server.getLocalPort(), token), exit -> {
            if (!workers.containsKey(exit.rank())) {
                watchdog.report(launch.describe(exit.rank()) + " died before it joined, with status " + exit.status());
            }
        });
        watchdog.awaitJoining(launch.size(), workers::containsKey, launch::describe);
        Cleanup.close(server);
        return List.copyOf(workers.values());
    }

    @Override
    public MessageLayer connect(Placement placement) {
        return MpjStart.connect(0, placement.size(), watchdog.waitState(), ownPorts -> {
            for (SocketControl control : controls.values()) {
                control.send(ControlMessage.of(ControlMessage.Kind.PEERS, peers(control.ownAddress(), ownPorts)));
            }
            return peers(InetAddress.getLoopbackAddress(), ownPorts);
        });
    }

    /** MPJ Express's table of all ranks, for a reader that knows rank 0's host as {@code firstHost}. */
    private String peers(InetAddress firstHost, String firstPorts) {
        List<String> entries = new ArrayList<>(List.of(firstHost.getHostAddress() + "@" + firstPorts + "@0"));
        workers.forEach((rank, worker) -> {
            InetAddress address = Objects.requireNonNull(controls.get(rank)).otherAddress();
            entries.add((address.isLoopbackAddress() ? firstHost : address).getHostAddress() + "@" + worker.awaitPorts()
                    + "@" + rank);
        });
        return String.join(";", entries);
    }

    @Override
    public String adviceOnDeadlock() {
        return "The hosts must reach each other on the TCP ports 25000 to 40000";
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
            SocketControl control = new SocketControl(socket, watchdog.timeout());
            RemoteRank worker = new RemoteRank(control.admit(token), control);
            int rank = worker.rank();
            if (rank < 1 || rank >= launch.size() || controls.putIfAbsent(rank, control) != null) {
                throw new IOException("no place for rank " + rank);
            }
            workers.put(rank, worker);
            worker.listen(watchdog);
        } catch (IOException e) {
            Cleanup.close(socket);
        }
    }

    @Override
    public void close() {
        Cleanup.close(server);
        controls.values().forEach(control -> control.dismiss(watchdog.sawFailure()));
        launch.clear();
    }
}
