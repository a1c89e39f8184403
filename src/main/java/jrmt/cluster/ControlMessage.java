package jrmt.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** What passes over a control connection: a kind and some texts. */
record ControlMessage(Kind kind, List<String> words) {
    private static final List<Kind> KINDS = List.of(Kind.values());
    private static final int MOST_WORDS = 1_000;
    private static final int MOST_BYTES = 1 << 28;

    enum Kind {
        /** To rank 0, after the token: rank, host name, the CPUs that it is bound to. */
        HELLO,
        /** From rank 0: the placement, the task class, its arguments. */
        TASK,
        /** To rank 0: the sender's MPJ ports. */
        PORTS,
        /** From rank 0: every rank's address and MPJ ports. */
        PEERS,
        /** Either way, twice a second: the sender's wait state. */
        BEAT,
        /** To rank 0: the name of a signal that the sender got. */
        SIGNAL,
        /** To rank 0: the task has returned. */
        DONE,
        /** To rank 0: the task threw, and why. */
        FAILED,
        /** From rank 0: exit now; and whether that is after a failure. */
        END
    }

    static ControlMessage of(Kind kind, String... words) {
        return new ControlMessage(kind, List.of(words));
    }

    static ControlMessage of(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        return read(in.read(), in);
    }

    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    String word(int index) {
        return words.get(index);
    }

    int number(int index) {
        return Integer.parseInt(words.get(index));
    }

    void write(DataOutputStream out) throws IOException {
        out.writeByte(KINDS.indexOf(kind));
        out.writeInt(words.size());
        for (String word : words) {
            byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
        out.flush();
    }

    /** Reads the rest of a message whose first byte has been read. */
    static ControlMessage read(int first, DataInputStream in) throws IOException {
        Kind kind = KINDS.get(within(first, KINDS.size() - 1));
        List<String> words = new ArrayList<>();
        for (int left = within(in.readInt(), MOST_WORDS); left > 0; left--) {
            byte[] bytes = new byte[within(in.readInt(), MOST_BYTES)];
            in.readFully(bytes);
            words.add(new String(bytes, StandardCharsets.UTF_8));
        }
        return new ControlMessage(kind, words);
    }

    private static int within(int value, int most) throws IOException {
        if (value < 0 || value > most) {
            throw new IOException("the connection ended or is garbled");
        }
        return value;
    }
}
