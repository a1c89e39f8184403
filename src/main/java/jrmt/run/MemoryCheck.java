package jrmt.run;

import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.simulation.Estimate;

/** Refuses a run that cannot fit, before anything large is allocated. */
public final class MemoryCheck {
    /** The part of an estimate that is the JVM itself, and so no part of the heap. */
    private static final double OUTSIDE_HEAP_BYTES = 150e6;

    private MemoryCheck() {}

    /** Takes every rank to have the memory that this one has. */
    public static void require(Plan plan, int ranks) {
        double needed = (Estimate.of(plan).bytes() - OUTSIDE_HEAP_BYTES) / Math.max(1, ranks - 1);
        double available = (double) Runtime.getRuntime().maxMemory();
        if (needed > available) {
            throw new InputException("this run needs about " + Format.bytes(needed) + (ranks > 1 ? " per rank" : "")
                    + ", and Java may use " + Format.bytes(available) + ": lower " + Keys.OUTER_RADIUS + " ("
                    + Format.number(plan.get(Keys.OUTER_RADIUS), 6) + ") or " + Keys.PARTIAL_WAVES + " ("
                    + plan.get(Keys.PARTIAL_WAVES) + "), share the box among more ranks, or grant more memory"
                    + " (JRMT_JAVA_OPTS=-Xmx...)");
        }
    }
}
