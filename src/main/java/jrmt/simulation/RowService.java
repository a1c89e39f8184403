package jrmt.simulation;

import java.util.Arrays;
import java.util.List;
import jrmt.cluster.Transport;
import jrmt.data.SlabValues;
import jrmt.math.ComplexVector;
import jrmt.observe.Wavefunction;

/** Lets rank 0 read the slabs one channel at a time, so that it never holds the whole wavefunction. */
final class RowService implements Wavefunction {
    private final Transport transport;
    private final OuterShare share;
    private final SlabValues own;
    private final List<ComplexVector> inner;

    /** Rank 0's end. It must call {@link #release} when it has read enough. */
    RowService(Transport transport, OuterShare share, List<ComplexVector> inner) {
        this.transport = transport;
        this.share = share;
        this.inner = inner;
        own = share.values();
    }

    /** The other ranks' end, which returns on release. */
    static void serve(Transport transport, OuterShare share) {
        SlabValues values = share.values();
        for (double[] request = transport.receive(0); request.length > 0; request = transport.receive(0)) {
            transport.send(0, piece(values, (int) request[0], (int) request[1]));
        }
    }

    /** The real and then the imaginary parts of a channel, on those of the values' points that lie before an end. */
    private static double[] piece(SlabValues values, int channel, int end) {
        int count = Math.max(0, Math.min(values.points(), end - values.first()));
        double[] piece = Arrays.copyOf(values.rows()[2 * channel], 2 * count);
        System.arraycopy(values.rows()[2 * channel + 1], 0, piece, count, count);
        return piece;
    }

    @Override
    public List<ComplexVector> inner() {
        return inner;
    }

    @Override
    public int points() {
        return share.front();
    }

    @Override
    public ComplexVector row(int channel, int count) {
        Messages.broadcast(transport, channel, count);
        ComplexVector row = ComplexVector.zeros(count);
        for (int rank = 0; rank < transport.size(); rank++) {
            double[] piece = rank == 0 ? piece(own, channel, count) : transport.receive(rank);
            if (piece.length > 0) {
                System.arraycopy(piece, 0, row.re(), share.layout().first(rank), piece.length / 2);
                System.arraycopy(
                        piece, piece.length / 2, row.im(), share.layout().first(rank), piece.length / 2);
            }
        }
        return row;
    }

    void release() {
        Messages.broadcast(transport);
    }
}
