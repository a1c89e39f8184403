package jrmt.run;

import java.util.List;
import jrmt.cluster.Collectives;
import jrmt.cluster.Packet;
import jrmt.simulation.Simulation;

/** What the leader tells the workers between batches of work. It alone looks at the clock and at signals. */
record Instruction(Kind kind, int number) {
    private static final List<Kind> KINDS = List.of(Kind.values());

    enum Kind {
        /** Do that number of pieces of the run. */
        PROCEED,
        /** Write a part of the checkpoint of that number. */
        SAVE,
        END
    }

    void give(Collectives ranks) {
        ranks.broadcast(new Packet().number(KINDS.indexOf(kind)).number(number));
    }

    static Instruction await(Collectives ranks) {
        Packet.Reader instruction = ranks.broadcast(new Packet());
        return new Instruction(KINDS.get(instruction.whole()), instruction.whole());
    }

    /**
     * Carries out a PROCEED, which ends at the same place on every rank. It ends early where the analysis at the end of
     * the pulse begins or goes on, since a piece of that takes far longer than a few steps.
     */
    void proceed(Simulation simulation, double stopAt) {
        int done = 0;
        do {
            simulation.proceed(stopAt);
            done++;
        } while (done < number && !simulation.finished() && !reached(simulation, stopAt) && !simulation.isAnalysing());
    }

    /** Whether the run is at the time of --stop-at, with nothing left to do there. */
    static boolean reached(Simulation simulation, double stopAt) {
        return simulation.time() >= stopAt && simulation.activity().isEmpty();
    }
}
