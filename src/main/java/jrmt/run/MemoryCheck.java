package jrmt.run;

import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.simulation.Estimate;

/** Refuses a run that cannot fit, before anything large is allocated. */
public final class MemoryCheck {
    private MemoryCheck() {}

    /** Takes every rank to have the memory that this one has. */
    public static void require(Plan plan, int ranks) {
        double needed = Estimate.of(plan).heapBytes(ranks);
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
