package jrmt.run;

import java.util.List;
import jrmt.cluster.Transport;
import jrmt.simulation.Simulation;

/** What rank 0 tells the others between stretches of steps. It alone looks at the clock and at signals. */
record Order(Kind kind, int number) {
    private static final List<Kind> KINDS = List.of(Kind.values());

    enum Kind {
        /** Take that number of stretches. */
        ADVANCE,
        /** Write a part of the checkpoint of that number. */
        SAVE,
        END
    }

    void give(Transport transport) {
        for (int rank = 1; rank < transport.size(); rank++) {
            transport.send(rank, new double[] {KINDS.indexOf(kind), number});
        }
    }

    static Order await(Transport transport) {
        double[] values = transport.receive(0);
        return new Order(KINDS.get((int) values[0]), (int) values[1]);
    }

    /** Carries out an ADVANCE, which ends at the same step on every rank. */
    void advance(Simulation simulation, double stopAt) {
        for (int stretch = 0; stretch < number && !simulation.finished() && simulation.time() < stopAt; stretch++) {
            simulation.advance(stopAt);
        }
    }
}
