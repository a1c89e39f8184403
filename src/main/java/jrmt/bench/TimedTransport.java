package jrmt.bench;

import jrmt.cluster.Transport;

/** A transport that adds up the time spent in its halo links. */
final class TimedTransport implements Transport {
    private final Transport timed;

    private long nanoseconds;

    TimedTransport(Transport timed) {
        this.timed = timed;
    }

    double secondsInLinks() {
        return nanoseconds * 1e-9;
    }

    @Override
    public int rank() {
        return timed.rank();
    }

    @Override
    public int size() {
        return timed.size();
    }

    @Override
    public void send(int destination, double[] values) {
        timed.send(destination, values);
    }

    @Override
    public double[] receive(int source) {
        return timed.receive(source);
    }

    @Override
    public Link link(int neighbour, int length) {
        Link link = timed.link(neighbour, length);

        return new Link() {
            @Override
            public void post(double[] outgoing, double[] incoming) {
                nanoseconds -= System.nanoTime();
                link.post(outgoing, incoming);
                nanoseconds += System.nanoTime();
            }

            @Override
            public void await() {
                nanoseconds -= System.nanoTime();
                link.await();
                nanoseconds += System.nanoTime();
            }
        };
    }
}
