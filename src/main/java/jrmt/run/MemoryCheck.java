package jrmt.run;

import jrmt.cuda.DeviceChoice;
import jrmt.input.InputException;
import jrmt.input.Keys;
import jrmt.plan.Plan;
import jrmt.report.Format;
import jrmt.simulation.Estimate;
import org.apiguardian.api.API;

/** Refuses a run that cannot fit, before anything large is allocated. */
public final class MemoryCheck {
    /** Of the five copies of a slab that a CPU holds, a GPU leaves two on the heap: the old and the new, at a new cut. */
    private static final double HOST_SHARE_BESIDE_GPU = 0.4;

    private MemoryCheck() {}

    /** Takes every rank to have the memory that this one has, and to compute on its CPU. */
    public static void require(Plan plan, int ranks) {
        require(plan, ranks, DeviceChoice.CPU);
    }

    /** Takes every rank to have the memory that this one has. A GPU checks its own memory when it is opened. */
    @API(status = API.Status.INTERNAL)
    public static void require(Plan plan, int ranks, DeviceChoice device) {
        require(plan, estimate(plan, device).heapBytes(ranks), ranks);
    }

    /** On a rank that holds a slab. Slurm may have granted it less than it did rank 0. */
    static void requireForSlab(Plan plan, int ranks, DeviceChoice device) {
        require(plan, estimate(plan, device).slabBytes() / (ranks - 1), ranks);
    }

    private static Estimate estimate(Plan plan, DeviceChoice device) {
        Estimate onCpu = Estimate.of(plan);
        double share = device.mayTakeGpu() ? HOST_SHARE_BESIDE_GPU : 1;
        return new Estimate(onCpu.seconds(), share * onCpu.slabBytes(), onCpu.firstRankBytes(), onCpu.steps());
    }

    private static void require(Plan plan, double needed, int ranks) {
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
