package jrmt.math;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vectors that the kernels use. Load this class only where the Vector API is present.
 *
 * <p>Kernels call that API directly. The JIT compiler always inlines it, but in a long loop it gives up on a helper of
 * ours, and the loop then runs several times slower.
 */
public final class Simd {
    /** Up to four doubles: the kernels work on pairs of vectors, and on data that comes in eights. */
    public static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 4 ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_PREFERRED;

    public static final int LANES = SPECIES.length();

    /** The widest vectors that the processor has, up to eight doubles. */
    public static final VectorSpecies<Double> WIDEST = SPECIES;

    public static final int WIDEST_LANES = WIDEST.length();

    private Simd() {}
}
