package jrmt.observe;

import java.util.Arrays;

/**
 * The momenta at which the hand-off works. A wave within a distance X of the origin has an amplitude that is smooth in k
 * on the scale π/X, so each piece is projected on a coarse, even grid. Over a pulse of length T the pieces gain phases
 * k²t/2, so their sum is stored on a finer grid that is even in kX + k²T/4. Both are far smaller than the spectrum's.
 *
 * <p>Interpolation needs samples on both sides. So the spectrum's lowest energies are computed and stored as they are,
 * and stand first in both lists.
 */
final class MomentumNodes {
    private final double reach;
    private final double duration;
    private final double coarseStep;
    private final double lowest;
    private final int direct;
    private final double[] computed;
    private final double[] stored;

    /** Takes the spectrum's energies, X and T. */
    MomentumNodes(double[] energies, double reach, double duration) {
        this.reach = reach;
        this.duration = duration;
        coarseStep = Math.PI / (SincWeights.OVERSAMPLING * reach);
        lowest = phase(coarseStep * (SincWeights.TAPS / 2 + 1));
        int below = 0;
        while (below < energies.length && SincWeights.first(storedPlace(Math.sqrt(2 * energies[below]))) < 0) {
            below++;
        }
        direct = below;
        double top = Math.sqrt(2 * energies[energies.length - 1]);
        boolean more = direct < energies.length;
        stored = new double[direct + (more ? SincWeights.first(storedPlace(top)) + SincWeights.TAPS : 0)];
        for (int i = 0; i < stored.length; i++) {
            stored[i] = i < direct ? Math.sqrt(2 * energies[i]) : storedMomentum(i - direct);
        }
        computed = Arrays.copyOf(stored, more ? firstComputed(stored.length - 1) + SincWeights.TAPS : direct);
        for (int i = direct; i < computed.length; i++) {
            computed[i] = (i - direct + 1) * coarseStep;
        }
    }

    private double phase(double momentum) {
        return momentum * (reach + momentum * duration / 4);
    }

    private double storedPlace(double momentum) {
        return (phase(momentum) - lowest) * SincWeights.OVERSAMPLING / Math.PI;
    }

    private double storedMomentum(int place) {
        double phase = lowest + place * Math.PI / SincWeights.OVERSAMPLING;
        return 2 * phase / (reach + Math.sqrt(reach * reach + duration * phase));
    }

    double[] computed() {
        return computed;
    }

    double[] stored() {
        return stored;
    }

    /** The first of the computed momenta that a stored one draws on. */
    int firstComputed(int node) {
        return node < direct ? node : direct + SincWeights.first(stored[node] / coarseStep - 1);
    }

    /** The weights of the computed momenta from that one on. */
    double[] computedWeights(int node) {
        return node < direct ? new double[] {1} : SincWeights.at(stored[node] / coarseStep - 1);
    }

    /** The first of the stored momenta that one of the spectrum's energies draws on. */
    int firstStored(int index, double energy) {
        return index < direct ? index : direct + SincWeights.first(storedPlace(Math.sqrt(2 * energy)));
    }

    double[] storedWeights(int index, double energy) {
        return index < direct ? new double[] {1} : SincWeights.at(storedPlace(Math.sqrt(2 * energy)));
    }
}
