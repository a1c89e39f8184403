package jrmt.cuda;

import jrmt.outer.RadialGrid;
import jrmt.outer.SlabSpec;

/**
 * A slab's kernels and its two streams. The edge stream owns the first and the last granule and the halos, and the
 * interior stream the rest. They meet once, on the card, at the start of each sub-step:
 *
 * <pre>
 * interior   | advance the interior ......................................... |
 * edge       | halos in, advance the edges, next edges out ... next halos in  |
 * </pre>
 *
 * The host waits for the edge stream alone, so the next edges are on the network while this interior is computed.
 */
final class SlabQueues {
    private final KernelModule module;
    private final Stream interior;
    private final Stream edge;
    private final Event interiorDone;
    private final Event edgeDone;
    private final SlabTables tables;

    SlabQueues(KernelModule module, SlabSpec spec, DriverResources resources) {
        this.module = module;
        interior = new Stream(Stream.ORDINARY, resources);
        edge = new Stream(Stream.URGENT, resources);
        interiorDone = new Event(interior, resources);
        edgeDone = new Event(edge, resources);
        tables = new SlabTables(spec, interior, resources);
    }

    SlabTables tables() {
        return tables;
    }

    KernelLauncher launcher(String kernel) {
        return new KernelLauncher(module, kernel, tables);
    }

    Stream interior() {
        return interior;
    }

    Stream edge() {
        return edge;
    }

    /** Where the high edge begins. A slab of one granule has only a low one. */
    int highEdge() {
        return Math.max(RadialGrid.GRANULE, tables.points() - RadialGrid.GRANULE);
    }

    /** Each stream waits for what the other has been given so far. */
    void meet() {
        interiorDone.mark();
        edgeDone.mark();
        interiorDone.holdBack(edge);
        edgeDone.holdBack(interior);
    }

    /** A stream for work on the whole slab, behind all that is queued. The caller ends by finishing it. */
    Stream whole() {
        edgeDone.mark();
        edgeDone.holdBack(interior);
        return interior;
    }
}
