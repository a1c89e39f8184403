package jrmt.math;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vectors that the kernels use. Load this class only where the Vector API is present.
 *
 * <p>Kernels call that API directly. The JIT compiler always inlines it, but in a long loop it gives up on a helper of
 * ours, and the loop then runs several times slower. So does every loop once a JVM has used vectors of two widths.
 */
public final class Simd {
    /** The widest that the processor has, up to eight doubles, since the data comes in eights. */
    public static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    public static final int LANES = SPECIES.length();

    private Simd() {}
}
