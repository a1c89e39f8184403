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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The socket between rank 0 and another rank, beside those of MPJ Express, which tell nobody when a peer is gone. Its
 * heartbeat comes from the listening thread, so it goes on while the rank computes.
 */
final class ControlConnection {
    private static final long BEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(Patience.TICK_MILLIS * 4L / 5);

    private final Socket socket;
    private final Patience patience;
    private final DataInputStream in;
    private final DataOutputStream out;
    private final ReentrantLock writing = new ReentrantLock();

    ControlConnection(Socket socket, Patience patience) throws IOException {
        this.socket = socket;
        this.patience = patience;
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(patience.seconds() * 1000);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    }

    void introduce(String token, Message hello) throws IOException {
        out.write(token.getBytes(StandardCharsets.US_ASCII));
        hello.write(out);
    }

    /** The other side's introduction. Nothing that it sends is parsed unless the token comes first. */
    Message admit(String token) throws IOException {
        byte[] expected = token.getBytes(StandardCharsets.US_ASCII);
        if (!MessageDigest.isEqual(expected, in.readNBytes(expected.length))) {
            throw new IOException("wrong token");
        }
        return Message.read(in.read(), in);
    }

    /** Passes on each message until the other side is lost, and then says how: "died" or "went silent". */
    String listen(Activity own, Consumer<Message> receiver) {
        long lastBeat = System.nanoTime();
        try {
            for (int silent = 0; silent < patience.ticks(); ) {
                Message message = poll();
                silent = message == null ? silent + 1 : 0;
                if (message != null) {
                    receiver.accept(message);
                }
                if (System.nanoTime() - lastBeat > BEAT_NANOS) {
                    offer(Message.of(Message.Kind.BEAT, Long.toString(own.mark())));
                    lastBeat = System.nanoTime();
                }
            }
            return "went silent for " + patience.seconds() + " s";
        } catch (IOException e) {
            return "died";
        }
    }

    private @Nullable Message poll() throws IOException {
        int first;
        try {
            socket.setSoTimeout(Patience.TICK_MILLIS);
            first = in.read();
        } catch (SocketTimeoutException e) {
            return null;
        }
        socket.setSoTimeout(patience.seconds() * 1000);
        return Message.read(first, in);
    }

    /** Never throws: a broken connection is found and reported by the listening thread. */
    void send(Message message) {
        writing.lock();
        try {
            message.write(out);
        } catch (IOException e) {
            close();
        } finally {
            writing.unlock();
        }
    }

    /** Sends, unless another thread is stuck sending to a peer that does not read. */
    void offer(Message message) {
        try {
            if (writing.tryLock(Patience.TICK_MILLIS, TimeUnit.MILLISECONDS)) {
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

    void close() {
        Quietly.close(socket);
    }
}
