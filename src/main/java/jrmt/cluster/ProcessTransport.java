package jrmt.cluster;

/**
 * Ranks as processes, which talk through MPJ Express or the site's MPI library.
 *
 * <p>A receiver keeps whatever arrives before it asks, and MPJ Express sets no limit to that. So a receiver returns a
 * credit for every {@link #CREDIT} values that it has taken, and a sender waits when it is two credits ahead. No rank can
 * then be made to hold more than about 1.3 MB for each rank that sends to it.
 */
final class ProcessTransport implements Transport {
    /** The tag of the control messages, where they share the MPI library with the run's own. */
    static final int CONTROL_TAG = 2;

    private static final int MESSAGE_TAG = 0;
    private static final int CREDIT_TAG = 1;
    private static final int FIRST_LINK_TAG = 3;

    /** MPI promises tags up to 32767. One comes round again only long after its link was last used. */
    private static final int LINK_TAGS = 32_000;

    /** A long array travels in pieces of this many values, each led by the length of the whole. */
    private static final int PIECE = 1 << 15;

    private static final int CREDIT = 2 * PIECE;

    /** What a piece is charged beyond its values, for the receiver's record of it. */
    private static final int ENVELOPE = 64;

    private final MessageLayer layer;
    private final WaitState waitState;
    private final int rank;
    private final int[] linksOpened;
    private final int[] sentUncredited;
    private final int[] takenUncredited;
    private final MessageLayer.Outgoing outgoing;
    private final MessageLayer.Incoming incoming;
    private final double[] length = new double[1];

    ProcessTransport(MessageLayer layer, WaitState waitState, int rank, int size) {
        this.layer = layer;
        this.waitState = waitState;
        this.rank = rank;
        linksOpened = new int[size];
        sentUncredited = new int[size];
        takenUncredited = new int[size];
        outgoing = layer.outgoing(PIECE + 1);
        incoming = layer.incoming(PIECE + 1);
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return linksOpened.length;
    }

    @Override
    public void send(int destination, double[] values) {
        int sent = 0;
        do {
            int count = Math.min(PIECE, values.length - sent);
            waitState.waitFor(destination);
            if (sentUncredited[destination] >= 2 * CREDIT) {
                incoming.expect(destination, CREDIT_TAG);
                incoming.await();
                sentUncredited[destination] -= CREDIT;
            }
            begin(values.length);
            outgoing.put(values, sent, count);
            outgoing.send(destination, MESSAGE_TAG);
            outgoing.await();
            sentUncredited[destination] += count + ENVELOPE;
            sent += count;
        } while (sent < values.length);
        waitState.work();
    }

    private void begin(int wholeLength) {
        length[0] = wholeLength;
        outgoing.begin();
        outgoing.put(length, 0, 1);
    }

    @Override
    public double[] receive(int source) {
        double[] values = new double[nextPiece(source)];
        int received = 0;
        while (true) {
            int count = Math.min(PIECE, values.length - received);
            incoming.take(values, received, count);
            received += count;
            credit(source, count + ENVELOPE);
            if (received == values.length) {
                return values;
            }
            nextPiece(source);
        }
    }

    private int nextPiece(int source) {
        waitState.waitFor(source);
        incoming.expect(source, MESSAGE_TAG);
        incoming.await();
        waitState.work();
        incoming.take(length, 0, 1);
        return (int) length[0];
    }

    private void credit(int source, int taken) {
        takenUncredited[source] += taken;
        if (takenUncredited[source] >= CREDIT) {
            takenUncredited[source] -= CREDIT;
            waitState.waitFor(source);
            begin(0);
            outgoing.send(source, CREDIT_TAG);
            outgoing.await();
            waitState.work();
        }
    }

    @Override
    public Link link(int neighbour, int count) {
        linksOpened[neighbour]++;
        return new HaloLink(neighbour, FIRST_LINK_TAG + linksOpened[neighbour] % LINK_TAGS, count);
    }

    private final class HaloLink implements Link {
        private final int neighbour;
        private final int tag;
        private final int count;
        private final MessageLayer.Outgoing out;
        private final MessageLayer.Incoming in;
        private double[] target = {};

        HaloLink(int neighbour, int tag, int count) {
            this.neighbour = neighbour;
            this.tag = tag;
            this.count = count;
            out = layer.outgoing(count);
            in = layer.incoming(count);
        }

        @Override
        public void post(double[] values, double[] into) {
            waitState.waitFor(neighbour);
            target = into;
            in.expect(neighbour, tag);
            out.begin();
            out.put(values, 0, count);
            out.send(neighbour, tag);
            waitState.work();
        }

        @Override
        public void await() {
            waitState.waitFor(neighbour);
            in.await();
            out.await();
            waitState.work();
            in.take(target, 0, count);
        }
    }
}
