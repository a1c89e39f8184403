package jrmt.cluster;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** A control connection over a socket of its own, which only the run's token opens. */
final class SocketControl extends ControlConnection {
    private final Socket socket;
    private final int timeoutMillis;
    private final DataInputStream in;
    private final DataOutputStream out;
    private final ReentrantLock writing = new ReentrantLock();

    SocketControl(Socket socket, Timeout timeout) throws IOException {
        super(timeout);
        this.socket = socket;
        timeoutMillis = timeout.seconds() * 1000;
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(timeoutMillis);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    }

    void introduce(String token, ControlMessage hello) throws IOException {
        out.write(token.getBytes(StandardCharsets.US_ASCII));
        hello.write(out);
    }

    /** The other side's introduction. Nothing that it sends is parsed unless the token comes first. */
    ControlMessage admit(String token) throws IOException {
        byte[] expected = token.getBytes(StandardCharsets.US_ASCII);
        if (!MessageDigest.isEqual(expected, in.readNBytes(expected.length))) {
            throw new IOException("wrong token");
        }
        return ControlMessage.read(in.read(), in);
    }

    @Override
    @Nullable
    ControlMessage poll() throws IOException {
        int first;
        try {
            socket.setSoTimeout(Timeout.TICK_MILLIS);
            first = in.read();
        } catch (SocketTimeoutException e) {
            return null;
        }
        socket.setSoTimeout(timeoutMillis);
        return ControlMessage.read(first, in);
    }

    @Override
    void send(ControlMessage message) {
        writing.lock();
        try {
            message.write(out);
        } catch (IOException e) {
            Cleanup.close(socket);
        } finally {
            writing.unlock();
        }
    }

    @Override
    void offer(ControlMessage message) {
        try {
            if (writing.tryLock(Timeout.TICK_MILLIS, TimeUnit.MILLISECONDS)) {
                try {
                    send(message);
                } finally {
                    writing.unlock();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    InetAddress ownAddress() {
        return socket.getLocalAddress();
    }

    InetAddress otherAddress() {
        return socket.getInetAddress();
    }
}
