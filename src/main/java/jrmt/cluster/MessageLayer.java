package jrmt.cluster;

/** Tagged, non-blocking messages of doubles: what {@link ProcessTransport} needs of MPJ Express or of an MPI library. */
interface MessageLayer {
    Outgoing outgoing(int capacity);

    Incoming incoming(int capacity);

    /** Room for one message after another. For each, call begin, put, send and await. */
    interface Outgoing {
        void begin();

        void put(double[] values, int from, int count);

        void send(int destination, int tag);

        void await();
    }

    /** Room for one message after another. For each, call expect, await and take. */
    interface Incoming {
        void expect(int source, int tag);

        void await();

        void take(double[] values, int from, int count);
    }
}
