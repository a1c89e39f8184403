package jrmt.evolve;

import jrmt.cluster.Transport;
import jrmt.inner.InnerOwner;
import jrmt.outer.Halo;
import jrmt.outer.Slab;
import jrmt.outer.Slab.Zone;
import jrmt.outer.SubStep;
import jrmt.physics.Axis;
import org.jspecify.annotations.Nullable;

/**
 * One rank's share of the Taylor step. With the field a0 + a1 x over the step, the terms are
 *
 * <pre>
 * f(q+1) = -i dt/(q+1) [ H0 f(q) + D (a0 f(q) + a1 f(q-1)) ]
 * </pre>
 *
 * and the new wavefunction is their weighted sum. The ranks form a chain: the inner owner, then the slabs outwards. For
 * each term a rank sends its edges to its neighbours, works on its interior meanwhile, and then finishes the edges. A
 * rank alone holds the inner owner and the one slab, and hands the edges across.
 */
public final class Propagator {
    private final @Nullable InnerOwner inner;
    private final Transport.@Nullable Link inward;
    private final Transport.@Nullable Link outward;
    private final SubStep subStep = new SubStep();
    private final double[] lowEdge;
    private final double[] highEdge;
    private final double[] lowHalo;
    private final double[] highHalo;
    private @Nullable Slab slab;

    public Propagator(Transport transport, int channels, @Nullable InnerOwner inner) {
        this.inner = inner;
        int length = Halo.length(channels);
        int rank = transport.rank();
        inward = rank > 0 ? transport.link(rank - 1, length) : null;
        outward = rank + 1 < transport.size() ? transport.link(rank + 1, length) : null;
        lowEdge = new double[length];
        highEdge = new double[length];
        lowHalo = new double[length];
        highHalo = new double[length];
    }

    public void setSlab(@Nullable Slab held) {
        slab = held;
    }

    /** Takes one step. It allocates nothing. */
    public void step(TaylorScheme scheme, StepField field, double timeStep) {
        boolean alone = inward == null && outward == null;
        subStep.shift = field.shift();
        if (inner != null) {
            field.announceTo(inner);
        }
        for (int term = 0; term < scheme.order(); term++) {
            scheme.prepare(subStep, term, timeStep);
            subStep.termsLeft = alone ? scheme.order() - 1 - term : 0;
            for (int axis = 0; axis < Axis.COUNT; axis++) {
                subStep.field[axis] = field.start(axis);
                subStep.slope[axis] = term == 0 ? 0 : field.slope(axis);
            }
            sendEdges();
            if (!alone) {
                advance(Zone.INTERIOR);
            }
            takeHalos();
            advance(alone ? Zone.ALL : Zone.EDGES);
        }
        if (slab != null) {
            slab.finishStep();
        }
        if (inner != null) {
            inner.finishStep();
        }
    }

    /** Gives every part the halos of the wavefunction itself, for an observable that has a derivative. */
    public void exchange() {
        sendEdges();
        takeHalos();
    }

    private void sendEdges() {
        if (slab != null) {
            slab.edges(lowEdge, highEdge);
        }
        if (inner != null) {
            inner.edge(outward == null ? lowHalo : highEdge);
        }
        if (inward != null) {
            inward.post(lowEdge, lowHalo);
        }
        if (outward != null) {
            outward.post(highEdge, highHalo);
        }
    }

    private void takeHalos() {
        if (inward != null) {
            inward.await();
        }
        if (outward != null) {
            outward.await();
        }
        if (inner != null) {
            inner.halo(outward == null ? lowEdge : highHalo);
        }
        if (slab != null) {
            slab.halos(lowHalo, highHalo);
        }
    }

    /** The slab goes first, so that a GPU is at work while the CPU does the inner region. */
    private void advance(Zone zone) {
        if (slab != null) {
            slab.advance(subStep, zone);
        }
        if (inner != null) {
            inner.advance(subStep, zone);
        }
    }
}
