package jrmt.cuda;

import java.nio.DoubleBuffer;
import jrmt.data.SlabValues;
import jrmt.outer.SlabSpec;

/** Moves the wavefunction between host and card, a stretch of points at a time, so that little memory is pinned. */
final class SlabCopier {
    /** The doubles in a stretch, unless one point of every channel needs more. */
    static final int STRETCH = 1 << 18;

    private final SlabQueues queues;
    private final DeviceTerms terms;
    private final int first;
    private final int rows;
    private final int widest;
    private final KernelLauncher gather;
    private final KernelLauncher scatter;
    private final DeviceMemory onCard;
    private final PinnedBuffer onHost;

    SlabCopier(SlabSpec spec, SlabQueues queues, DeviceTerms terms, DriverResources resources) {
        this.queues = queues;
        this.terms = terms;
        first = spec.first();
        rows = 2 * spec.channels();
        widest = Math.min(spec.points(), Math.max(1, STRETCH / rows));
        gather = queues.launcher("gather");
        scatter = queues.launcher("scatter");
        onCard = DeviceMemory.doubles((long) rows * widest, resources);
        onHost = new PinnedBuffer((long) rows * widest, resources);
    }

    void load(SlabValues values) {
        int end = queues.tables().place(values.end());
        DoubleBuffer buffer = onHost.doubles();
        for (int from = queues.tables().place(values.first()); from < end; from += widest) {
            int width = Math.min(widest, end - from);
            for (int row = 0; row < rows; row++) {
                buffer.put(row * width, values.rows()[row], first + from - values.first(), width);
            }
            Stream stream = queues.whole();
            stream.upload(onHost, onCard, (long) rows * width);
            scatter.arguments().putLong(terms.current()).putLong(onCard.address());
            scatter.onRange(stream, from, from + width, width);
            stream.finish();
        }
    }

    void store(SlabValues values) {
        int end = queues.tables().place(values.end());
        DoubleBuffer buffer = onHost.doubles();
        for (int from = queues.tables().place(values.first()); from < end; from += widest) {
            int width = Math.min(widest, end - from);
            Stream stream = queues.whole();
            gather.arguments().putLong(terms.current()).putLong(onCard.address());
            gather.onRange(stream, from, from + width, width);
            stream.download(onCard, onHost, (long) rows * width);
            stream.finish();
            for (int row = 0; row < rows; row++) {
                buffer.get(row * width, values.rows()[row], first + from - values.first(), width);
            }
        }
    }
}
