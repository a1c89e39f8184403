package jrmt.simulation;

import java.util.function.Consumer;
import java.util.function.Function;
import jrmt.cluster.Packet;
import jrmt.cluster.Transport;
import jrmt.data.SlabValues;
import jrmt.outer.RadialGrid;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import org.jspecify.annotations.Nullable;

/**
 * One rank's share of the outer region, as the wave spreads.
 *
 * <p>Only the points before the front are stepped. The front depends on the wavefunction alone, so no value depends on
 * the number of ranks. The slabs cover a little more than the front, and are cut anew when it passes them.
 */
final class OuterShare implements AutoCloseable {
    /** How far the slabs reach beyond the front when they are cut. More would leave the last rank idle. */
    private static final double HEADROOM = 1.06;

    private final Transport transport;
    private final SlabShares shares;
    private final SlabSpec spec;
    private final Function<SlabSpec, Slab> maker;
    private final SlabValues reference;
    private Layout layout;
    private @Nullable Slab slab;
    private int front;
    private int covered;

    OuterShare(
            Transport transport,
            SlabShares shares,
            SlabSpec spec,
            Function<SlabSpec, Slab> maker,
            SlabValues reference) {
        this.transport = transport;
        this.shares = shares;
        this.spec = spec;
        this.maker = maker;
        this.reference = reference;
        layout = new Layout(spec.hamiltonian(), shares, 0);
    }

    @Nullable
    Slab slab() {
        return slab;
    }

    Layout layout() {
        return layout;
    }

    int front() {
        return front;
    }

    /** The points that the slabs were cut for. */
    int covered() {
        return covered;
    }

    int coverFor(int wantedFront) {
        return Math.min(spec.hamiltonian().grid().points(), RadialGrid.roundUp((int) (HEADROOM * wantedFront)));
    }

    /** Starts afresh, with the values that the filler puts into this rank's range. */
    void fill(int newFront, int newCovered, Consumer<SlabValues> filler) {
        front = newFront;
        covered = newCovered;
        Layout next = new Layout(spec.hamiltonian(), shares, covered);
        SlabValues values = activeRange(next);
        if (values.points() > 0) {
            filler.accept(values);
        }
        install(next, values);
    }

    private SlabValues activeRange(Layout of) {
        int first = of.first(transport.rank());
        return SlabValues.zeros(first, Math.max(0, Math.min(front, of.end(transport.rank())) - first), spec.channels());
    }

    private void install(Layout next, SlabValues values) {
        close();
        layout = next;
        int points = layout.end(transport.rank()) - values.first();
        if (points > 0) {
            slab = maker.apply(spec.over(values.first(), points));
            slab.setFront(front);
            slab.setReference(reference);
            slab.load(values);
        }
    }

    /** This rank's values, up to the front. */
    SlabValues values() {
        SlabValues values = activeRange(layout);
        if (slab != null) {
            slab.store(values);
        }
        return values;
    }

    /** The same from some point of the grid on. */
    SlabValues valuesFrom(int point) {
        int first = Math.max(point, layout.first(transport.rank()));
        int points = Math.max(0, Math.min(front, layout.end(transport.rank())) - first);
        SlabValues values = SlabValues.zeros(first, points, spec.channels());
        if (slab != null && points > 0) {
            slab.store(values);
        }
        return values;
    }

    /** Moves the front outwards. Every rank calls it with the same value. */
    void moveFront(int newFront) {
        if (newFront > covered) {
            covered = coverFor(newFront);
            Layout next = new Layout(spec.hamiltonian(), shares, covered);
            if (!next.sameAs(layout)) {
                install(next, handOver(next));
            }
        }
        front = newFront;
        if (slab != null) {
            slab.setFront(front);
        }
    }

    /** All ranks go through the pairs in one order, so that a send which waits cannot block another. */
    private SlabValues handOver(Layout next) {
        SlabValues old = values();
        close();
        SlabValues fresh = activeRange(next);
        fresh.copyFrom(old);
        for (int from = 1; from < transport.size(); from++) {
            for (int to = 1; to < transport.size(); to++) {
                int first = Math.max(layout.first(from), next.first(to));
                int points = Math.min(front, Math.min(layout.end(from), next.end(to))) - first;
                if (from != to && points > 0 && transport.rank() == from) {
                    SlabValues piece = SlabValues.zeros(first, points, spec.channels());
                    piece.copyFrom(old);
                    transport.send(to, new Packet().slab(piece).values());
                } else if (from != to && points > 0 && transport.rank() == to) {
                    fresh.copyFrom(new Packet.Reader(transport.receive(from)).slab());
                }
            }
        }
        return fresh;
    }

    @Override
    public void close() {
        if (slab != null) {
            slab.close();
            slab = null;
        }
    }
}
