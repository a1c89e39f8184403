package jrmt.cluster;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Ranks as processes that talk through MPJ Express. */
final class MpjTransport implements Transport {
    /** A long array travels in pieces of this many values, each led by the length of the whole. */
    private static final int PIECE = 1 << 15;

    private static final int MESSAGE_TAG = 0;

    private final MpjDevice device;
    private final Activity activity;
    private final int rank;
    private final int[] linksOpened;
    private final MpjDevice.Outgoing outgoing;
    private final MpjDevice.Incoming incoming;
    private final double[] length = new double[1];

    MpjTransport(MpjDevice device, Activity activity, int rank, int size) {
        this.device = device;
        this.activity = activity;
        this.rank = rank;
        linksOpened = new int[size];
        outgoing = device.new Outgoing(PIECE + 1);
        incoming = device.new Incoming(PIECE + 1);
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
        length[0] = values.length;
        int sent = 0;
        do {
            int count = Math.min(PIECE, values.length - sent);
            activity.waitFor(destination);
            outgoing.begin();
            outgoing.put(length, 0, 1);
            outgoing.put(values, sent, count);
            device.complete(outgoing.send(destination, MESSAGE_TAG));
            sent += count;
        } while (sent < values.length);
        activity.work();
    }

    @Override
    public double[] receive(int source) {
        double[] values = new double[nextPiece(source)];
        int received = 0;
        while (true) {
            int count = Math.min(PIECE, values.length - received);
            incoming.take(values, received, count);
            received += count;
            if (received == values.length) {
                return values;
            }
            nextPiece(source);
        }
    }

    private int nextPiece(int source) {
        activity.waitFor(source);
        device.complete(incoming.expect(source, MESSAGE_TAG));
        activity.work();
        incoming.open();
        incoming.take(length, 0, 1);
        return (int) length[0];
    }

    @Override
    public Link link(int neighbour, int count) {
        linksOpened[neighbour]++;
        return new MpjLink(neighbour, MESSAGE_TAG + linksOpened[neighbour], count);
    }

    private final class MpjLink implements Link {
        private final int neighbour;
        private final int tag;
        private final int count;
        private final MpjDevice.Outgoing out;
        private final MpjDevice.Incoming in;
        private @Nullable Object sending;
        private @Nullable Object receiving;
        private double[] target = {};

        MpjLink(int neighbour, int tag, int count) {
            this.neighbour = neighbour;
            this.tag = tag;
            this.count = count;
            out = device.new Outgoing(count);
            in = device.new Incoming(count);
        }

        @Override
        public void post(double[] values, double[] into) {
            activity.waitFor(neighbour);
            target = into;
            receiving = in.expect(neighbour, tag);
            out.begin();
            out.put(values, 0, count);
            sending = out.send(neighbour, tag);
            activity.work();
        }

        @Override
        public void await() {
            activity.waitFor(neighbour);
            device.complete(Objects.requireNonNull(receiving));
            device.complete(Objects.requireNonNull(sending));
            activity.work();
            in.open();
            in.take(target, 0, count);
        }
    }
}
