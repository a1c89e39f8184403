package jrmt.cuda;

import jrmt.outer.RadialGrid;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;

/**
 * The absorber's mask. Each stream masks its own points, so the end of a step needs no wait. Each block notes the norm
 * that it took in a slot of its own, and the slots are added up when they are asked for.
 */
final class DeviceAbsorber {
    private static final int EDGE_SLOTS = 2;

    private final SlabQueues queues;
    private final KernelLauncher absorb;
    private final KernelLauncher total;
    private final int start;
    private final int slotsPerChannel;
    private final int slotsPerStep;
    private final DeviceMemory slots;
    private final DeviceMemory totals;
    private final PinnedBuffer fetched;
    private int pendingSteps;
    private boolean masked;

    DeviceAbsorber(SlabSpec spec, SlabQueues queues, DriverResources resources) {
        this.queues = queues;
        absorb = queues.launcher("absorb");
        total = queues.launcher("total");
        int point = 0;
        while (point < spec.points() && spec.mask(point) >= 1) {
            point++;
        }
        start = point / RadialGrid.GRANULE * RadialGrid.GRANULE;
        slotsPerChannel = EDGE_SLOTS + DeviceSums.windows(spec.points() - start);
        slotsPerStep = slotsPerChannel * spec.channels();
        slots = queues.interior().zeros((long) slotsPerStep * Slab.MAX_PENDING_STEPS, resources);
        totals = DeviceMemory.doubles(Slab.MAX_PENDING_STEPS, resources);
        fetched = new PinnedBuffer(Slab.MAX_PENDING_STEPS, resources);
    }

    /** An upper bound on the doubles that it takes on the card. */
    static long length(SlabSpec spec) {
        return (1L + (EDGE_SLOTS + DeviceSums.windows(spec.points())) * (long) spec.channels())
                * Slab.MAX_PENDING_STEPS;
    }

    void apply(long term, int front) {
        if (pendingSteps == Slab.MAX_PENDING_STEPS) {
            throw new IllegalStateException("the absorbed norm was not drained in time");
        }
        long slot = (long) slotsPerStep * pendingSteps++;
        if (start < front) {
            masked = true;
            absorb.arguments().putLong(term).putLong(slots.address(slot)).putInt(slotsPerChannel);
            absorb.onEdges(queues.edge(), queues.highEdge(), front, RadialGrid.GRANULE);
            absorb.arguments()
                    .putLong(term)
                    .putLong(slots.address(slot + EDGE_SLOTS))
                    .putInt(slotsPerChannel);
            int from = Math.max(start, RadialGrid.GRANULE);
            absorb.onRange(queues.interior(), from, Math.min(front, queues.highEdge()), DeviceSums.WINDOW);
        }
    }

    int drain(double[] perStep) {
        int steps = pendingSteps;
        if (masked) {
            Stream stream = queues.whole();
            total.arguments().putLong(slots.address()).putLong(totals.address()).putInt(slotsPerStep);
            total.onBlocks(stream, steps, KernelSource.THREADS);
            stream.download(totals, fetched, steps);
            stream.clear(slots);
            stream.finish();
        }
        for (int step = 0; step < steps; step++) {
            perStep[step] = masked ? fetched.doubles().get(step) : 0;
        }
        pendingSteps = 0;
        masked = false;
        return steps;
    }
}
