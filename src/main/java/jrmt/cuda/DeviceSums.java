package jrmt.cuda;

import java.nio.ByteBuffer;
import jrmt.data.SlabValues;
import jrmt.outer.SlabSpec;
import jrmt.outer.Sums;

/** The sums over a slab, taken on the card in two stages: by window of each channel, then over the windows. */
final class DeviceSums {
    /** The points that one block sums over. */
    static final int WINDOW = 2048;

    private final SlabSpec spec;
    private final SlabQueues queues;
    private final KernelLauncher measure;
    private final KernelLauncher total;
    private final KernelLauncher search;
    private final DeviceMemory partials;
    private final DeviceMemory totals;
    private final PinnedBuffer fetched;
    private final DriverResources referenceHoldings = new DriverResources();
    private long reference;
    private int referencePoints;

    DeviceSums(SlabSpec spec, SlabQueues queues, DriverResources resources) {
        this.spec = spec;
        this.queues = queues;
        measure = queues.launcher("measure");
        total = queues.launcher("total");
        search = queues.launcher("search");
        partials = DeviceMemory.doubles(length(spec), resources);
        totals = DeviceMemory.doubles(Sums.length(spec.channels()), resources);
        fetched = new PinnedBuffer(Sums.length(spec.channels()), resources);
        resources.onClose(referenceHoldings::close);
    }

    static int windows(int points) {
        return (points + WINDOW - 1) / WINDOW;
    }

    /** The number of partial sums. */
    static long length(SlabSpec spec) {
        return (long) Sums.length(1) * spec.channels() * windows(spec.points());
    }

    void setReference(SlabValues values) {
        referencePoints = 0;
        referenceHoldings.close();
        SlabValues own = SlabValues.zeros(spec.first(), queues.tables().place(values.end()), spec.channels());
        own.copyFrom(values);
        long length = 2L * spec.channels() * own.points();
        reference = queues.interior()
                .table(length, out -> putRows(own, out), referenceHoldings)
                .address();
        referencePoints = own.points();
    }

    private static void putRows(SlabValues values, ByteBuffer out) {
        for (int row = 0; row < values.rows().length; row++) {
            out.asDoubleBuffer().put(row * values.points(), values.rows()[row]);
        }
    }

    /** Windows beyond the front are launched too, so that the order of the sum does not depend on it. */
    void add(long term, int front, double[] sums, boolean moments) {
        int end = Math.max(front, referencePoints);
        if (end == 0) {
            return;
        }
        Stream stream = queues.whole();
        ByteBuffer arguments =
                measure.arguments().putLong(term).putLong(reference).putLong(partials.address());
        arguments.putInt(referencePoints).putInt(front).putInt(moments ? 1 : 0);
        int windows = windows(spec.points());
        measure.onWindows(stream, windows, end, WINDOW);
        int perQuantity = spec.channels() * windows;
        total.arguments().putLong(partials.address()).putLong(totals.address()).putInt(perQuantity);
        total.onBlocks(stream, Sums.CHANNEL_NORM, KernelSource.THREADS);
        long norms = partials.address((long) Sums.CHANNEL_NORM * perQuantity);
        total.arguments()
                .putLong(norms)
                .putLong(totals.address(Sums.CHANNEL_NORM))
                .putInt(windows);
        total.onBlocks(stream, spec.channels(), KernelLauncher.WARP);
        int length = Sums.length(spec.channels());
        stream.download(totals, fetched, length);
        stream.finish();
        for (int i = 0; i < length; i++) {
            sums[i] += fetched.doubles().get(i);
        }
    }

    int reach(long term, int front, double threshold) {
        Stream stream = queues.whole();
        stream.clear(totals);
        search.arguments().putLong(term).putLong(totals.address()).putDouble(threshold);
        search.onRange(stream, 0, front, WINDOW);
        stream.download(totals, fetched, 1);
        stream.finish();
        int reached = fetched.bytes().getInt(0);
        return reached == 0 ? 0 : spec.first() + reached;
    }
}
