package jrmt.outer;

import jrmt.data.SlabValues;

/**
 * A radial range of the outer wavefunction, on a CPU or a GPU. Its values are √h times the radial functions, so that
 * their squares sum to the norm.
 *
 * <p>Between steps the current term is the wavefunction. A sub-step is {@code edges}, then either {@code halos} and
 * {@code advance(ALL)}, or {@code advance(INTERIOR)}, {@code halos} and {@code advance(EDGES)}. A step is some
 * sub-steps and {@code finishStep}. Points are numbered over the whole grid.
 */
public interface Slab extends AutoCloseable {
    /** The most steps that may pass between two calls of {@link #drainAbsorbed}. */
    int MAX_PENDING_STEPS = 64;

    /** Which points a call works on. The edges are at least the first and the last points within the stencil's reach. */
    enum Zone {
        ALL,
        INTERIOR,
        EDGES
    }

    SlabSpec spec();

    /** Leaves the points from this one on, a multiple of the granule, at zero. It never moves inwards. */
    void setFront(int front);

    /** Takes over the wavefunction on the points that both hold. */
    void load(SlabValues values);

    /** Gives the wavefunction on the points that both hold. */
    void store(SlabValues values);

    /** Sets the state that {@link #measure} projects on. It is zero where the values do not reach. */
    void setReference(SlabValues values);

    /** Gives the current term's first and last points, laid out as a {@link Halo}. */
    void edges(double[] low, double[] high);

    /** Takes the current term's values on the points just before and just after the slab. */
    void halos(double[] low, double[] high);

    /** Computes the next term. After ALL or EDGES it is the current one, and the current one is the previous. */
    void advance(SubStep step, Zone zone);

    /** Makes the sum, times the absorber's mask, the current term, and notes the norm that the mask took. */
    void finishStep();

    /** Gives the norm absorbed in each step since the last call, and returns how many steps that was. */
    int drainAbsorbed(double[] perStep);

    /**
     * Adds the slab's share to the {@link Sums}.
     *
     * <p>Position, momentum and force are added only if moments are asked for, and then the halos must be set. Each is
     * twice the real part of the sum over the couplings whose source has the higher l.
     */
    void measure(double[] sums, boolean moments);

    /** One past the last point where a channel's squared modulus is above the threshold, or 0. */
    int reach(double threshold);

    @Override
    void close();
}
