package jrmt.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.function.UnaryOperator;

/** How a rank other than 0 reaches the others over sockets. What is left open is where its invitation comes from. */
abstract class SocketNetwork implements Worker.Network {
    private final int rank;

    SocketNetwork(int rank) {
        this.rank = rank;
    }

    final ControlConnection accept(Invitation invitation) throws IOException {
        Timeout timeout = Timeout.fromEnvironment();
        Socket socket = new Socket();
        try {
            socket.connect(new InetSocketAddress(invitation.address(), invitation.port()), timeout.seconds() * 1000);
        } catch (IOException e) {
            Cleanup.close(socket);
            String trouble = e instanceof UnknownHostException
                    ? "rank 0's host name, " + invitation.address() + ", does not resolve here. Set"
                    : "rank 0 does not answer at " + invitation.address() + " (" + e.getMessage()
                            + "). If it is alive, set";
            throw new IOException(
                    trouble + " JRMT_ADDRESS to the name or address by which the other hosts reach it", e);
        }
        SocketControl control = new SocketControl(socket, timeout);
        control.introduce(invitation.token(), RemoteRank.hello(rank));
        return control;
    }

    @Override
    public final MessageLayer connect(Placement placement, WaitState waitState, UnaryOperator<String> ports) {
        return MpjStart.connect(rank, placement.size(), waitState, ports);
    }

    @Override
    public final void leave(boolean afterFailure) {}
}
