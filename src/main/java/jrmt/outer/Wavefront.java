package jrmt.outer;

import java.util.ArrayList;
import java.util.List;
import jrmt.math.Stencil;
import jrmt.physics.Channels;

/**
 * Keeps the high waves in the cache through a whole step. They never reach the inner region, so a slab that has the
 * whole grid needs no halos for them, and may put their sub-steps off. A Taylor term of one channel needs the term before
 * in the neighbouring channels only. So at the end of the step one sweep over the channels makes all the terms, each
 * trailing the one before, and reads the wavefunction from memory once rather than once for each term.
 *
 * <p>Each value goes through the same arithmetic as without this.
 */
final class Wavefront {
    /** The rows in use should fit in about this many bytes, which is most of a core's second cache. */
    private static final int CACHE_BYTES = 600_000;

    /** A sweep of fewer terms saves too little. Where so few fit, the third cache takes a sweep of all of them. */
    private static final int LEAST_DEPTH = 3;

    /** Rows longer than this are better served by the slab's tiles. */
    private static final int MOST_POINTS = 16_384;

    /** The bytes of one point of one channel, in the four copies. */
    private static final int POINT_BYTES = 8 * Double.BYTES;

    /** A channel's sub-step. */
    interface Advance {
        void run(SubStep step, int channel);
    }

    private final Terms terms;
    private final List<SubStep> steps = new ArrayList<>();
    private final List<double[][][]> copies = new ArrayList<>();
    private final double[] noHalo = new double[Stencil.REACH];
    private final int channels;

    /** The farthest that two coupled channels stand apart in the list. */
    private int band = 1;

    /** The channels before this one are needed by the inner region after every sub-step. */
    private int joined;

    private int waiting;
    private int firstLimit;

    Wavefront(Terms terms) {
        this.terms = terms;
        OuterHamiltonian outer = terms.spec.hamiltonian();
        channels = outer.channels().size();
        for (int c = 0; c < channels; c++) {
            for (Channels.Coupling coupling : outer.channels().couplings(c)) {
                band = Math.max(band, Math.abs(coupling.source() - c));
            }
            for (int index = 0; index < outer.multipoles(); index++) {
                for (OuterHamiltonian.Mixing mixing : outer.mixings(c, index)) {
                    band = Math.max(band, Math.abs(mixing.source() - c));
                }
            }
            joined = outer.reachesInside(outer.channels().get(c)) ? c + 1 : joined;
        }
        joined += band;
    }

    /** The channels before this one have their current term. */
    int upToDate() {
        return waiting == 0 ? channels : firstLimit - (waiting - 1) * band;
    }

    /** Notes a sub-step that is about to be made, and returns the channel from which it is put off. */
    int postpone(SubStep step) {
        if (waiting == 0) {
            firstLimit = joined + step.termsLeft * band;
            int points = terms.layout.points();
            boolean pays = points <= MOST_POINTS && (long) points * channels * POINT_BYTES > 2L * CACHE_BYTES;
            if (step.termsLeft <= 0 || firstLimit >= channels || !pays) {
                return channels;
            }
        }
        if (waiting == steps.size()) {
            steps.add(new SubStep());
            copies.add(new double[3][][]);
        }
        steps.get(waiting).copyFrom(step);
        terms.remember(copies.get(waiting));
        waiting++;
        return upToDate();
    }

    /** Makes the sub-steps that were put off. */
    void catchUp(Advance advance) {
        if (waiting == 0) {
            return;
        }
        int fitting = CACHE_BYTES / (POINT_BYTES * terms.layout.points() * band);
        int sweeps = fitting < LEAST_DEPTH ? 1 : (waiting + fitting - 1) / fitting;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            int first = waiting * sweep / sweeps;
            int end = waiting * (sweep + 1) / sweeps;
            for (int lead = firstLimit; lead < channels + (end - 1) * band; lead++) {
                for (int term = first; term < end; term++) {
                    advance(advance, term, lead - term * band);
                }
            }
        }
        terms.recall(copies.get(waiting - 1));
        terms.rotate();
        waiting = 0;
    }

    private void advance(Advance advance, int term, int channel) {
        if (channel < channels) {
            terms.recall(copies.get(term));
            advance.run(steps.get(term), channel);
            terms.layout.surround(terms.next[2 * channel], noHalo, noHalo, 0);
            terms.layout.surround(terms.next[2 * channel + 1], noHalo, noHalo, 0);
        }
    }
}
