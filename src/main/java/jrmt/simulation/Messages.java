package jrmt.simulation;

import jrmt.cluster.Transport;
import jrmt.data.SlabValues;

/** The messages that pass between steps. */
final class Messages {
    private Messages() {}

    /** Gives every rank the values of rank 0. */
    static double[] broadcast(Transport transport, double... values) {
        if (transport.rank() > 0) {
            return transport.receive(0);
        }
        for (int rank = 1; rank < transport.size(); rank++) {
            transport.send(rank, values);
        }
        return values;
    }

    static double[] flatten(SlabValues values) {
        double[] flat = new double[Math.multiplyExact(values.rows().length, values.points())];
        for (int row = 0; row < values.rows().length; row++) {
            System.arraycopy(values.rows()[row], 0, flat, row * values.points(), values.points());
        }
        return flat;
    }

    static SlabValues unflatten(double[] flat, int first, int channels) {
        SlabValues values = SlabValues.zeros(first, flat.length / (2 * channels), channels);
        for (int row = 0; row < values.rows().length; row++) {
            System.arraycopy(flat, row * values.points(), values.rows()[row], 0, values.points());
        }
        return values;
    }
}
