package jrmt.cluster;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;

/**
 * Starts MPJ Express without its daemons. It asks a server, which it does not authenticate to, for the other ranks'
 * ports. Each rank plays that server for itself, on loopback, and learns the answer over its control connection.
 */
final class MpjStart {
    /** Every message is sent at once: above this limit MPJ Express would start a thread for each. */
    private static final int EAGER_BYTES = Integer.MAX_VALUE;

    private MpjStart() {}

    /**
     * Returns when all ranks have connected.
     *
     * @param exchange given this rank's "readPort@writePort", finds "host@readPort@writePort@rank;..." of all ranks
     */
    static MessageLayer connect(int rank, int size, WaitState waitState, UnaryOperator<String> exchange) {
        if (ObjectInputFilter.Config.getSerialFilter() == null) {
            ObjectInputFilter.Config.setSerialFilter(ObjectInputFilter.Config.createFilter("!*"));
        }
        MpjLibrary library = new MpjLibrary();
        HostNames.requireOwnToResolve();
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket server = new ServerSocket(0, 1, loopback)) {
            String settings = "#Number of Processes;" + size + ";#Protocol Switch Limit;" + EAGER_BYTES
                    + ";#Server Name;" + loopback.getHostAddress() + ";#Server Port;" + server.getLocalPort();
            Object arguments = new String[] {Integer.toString(rank), settings, "niodev"};
            CompletableFuture<Void> started = new CompletableFuture<>();
            Daemons.start("mpj-ports", () -> answer(server, exchange, started));
            Daemons.start("mpj-start", () -> initialise(library, arguments, started));
            waitState.waitForAll();
            started.join();
            waitState.work();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } catch (IOException e) {
            throw new LostContact("cannot start MPJ Express: " + e.getMessage(), e);
        }
        return new MpjLayer(library);
    }

    private static void initialise(MpjLibrary library, Object arguments, CompletableFuture<Void> started) {
        try {
            MpjLibrary.call(library.method("mpjdev.MPJDev", "init", String[].class), null, arguments);
            started.complete(null);
        } catch (RuntimeException e) {
            started.completeExceptionally(e);
        }
    }

    private static void answer(ServerSocket server, UnaryOperator<String> exchange, CompletableFuture<Void> started) {
        try (Socket socket = server.accept()) {
            DataInputStream in = new DataInputStream(socket.getInputStream());
            in.readUTF();
            int writePort = in.readInt();
            int readPort = in.readInt();
            in.readInt();
            String peers = exchange.apply(readPort + "@" + writePort);
            new DataOutputStream(socket.getOutputStream()).writeUTF("#Peer Information;" + peers);
        } catch (IOException | RuntimeException e) {
            started.completeExceptionally(new LostContact("cannot start MPJ Express: " + e.getMessage(), e));
        }
    }
}
