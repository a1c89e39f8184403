package jrmt.cluster;

/**
 * Messages between the ranks of a run. Between two ranks, messages arrive in the order sent. One thread per rank makes
 * all the calls.
 */
public interface Transport {
    int rank();

    int size();

    /** Sends an array of any length, none included. May wait for the receiver; the array is free on return. */
    void send(int destination, double[] values);

    /** Waits for the next array that {@code source} sends. */
    double[] receive(int source);

    /** Opens the halo link to a neighbour, which opens its own end with the same length. */
    Link link(int neighbour, int length);

    /** One non-blocking message each way per Taylor sub-step, apart from those of {@link #send}. */
    interface Link {
        /** Starts sending {@code outgoing} and receiving into {@code incoming}. Neither is touched until await. */
        void post(double[] outgoing, double[] incoming);

        /** Waits until both transfers of the last post are complete. */
        void await();
    }

    /** The transport of a run in one process. */
    static Transport alone() {
        return ThreadTransport.group(1).get(0);
    }
}
