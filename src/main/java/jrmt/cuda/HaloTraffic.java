package jrmt.cuda;

import jrmt.math.Stencil;
import jrmt.outer.Halo;

/** All that crosses the bus during a step: one copy each way per sub-step, on the edge stream. */
final class HaloTraffic {
    private final Stream stream;
    private final DeviceTerms terms;
    private final KernelLauncher gather;
    private final int points;
    private final int length;
    private final DeviceMemory gathered;
    private final PinnedBuffer outgoing;
    private final PinnedBuffer incoming;
    private final Event incomingRead;

    HaloTraffic(SlabQueues queues, DeviceTerms terms, DriverResources resources) {
        this.terms = terms;
        stream = queues.edge();
        gather = queues.launcher("gather");
        points = queues.tables().points();
        length = Halo.length(queues.tables().channels());
        gathered = DeviceMemory.doubles(2L * length, resources);
        outgoing = new PinnedBuffer(2L * length, resources);
        incoming = new PinnedBuffer(2L * length, resources);
        incomingRead = new Event(stream, resources);
    }

    void edges(double[] low, double[] high) {
        gather.arguments().putLong(terms.current()).putLong(gathered.address());
        gather.onEdges(stream, points - Stencil.REACH, points, Stencil.REACH);
        stream.download(gathered, outgoing, 2L * length);
        stream.finish();
        outgoing.doubles().get(0, low, 0, length).get(length, high, 0, length);
    }

    void halos(double[] low, double[] high) {
        incomingRead.await();
        incoming.doubles().put(0, low, 0, length).put(length, high, 0, length);
        stream.upload(incoming, terms.currentHalos(), 2L * length);
        incomingRead.mark();
    }
}
