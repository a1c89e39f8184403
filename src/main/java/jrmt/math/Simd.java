package jrmt.math;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vectors that the kernels use. Load this class only where the Vector API is present. */
public final class Simd {
    /** Up to four doubles: the kernels work on pairs of vectors, and on data that comes in eights. */
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 4 ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_PREFERRED;

    public static final int LANES = SPECIES.length();

    private Simd() {}

    public static DoubleVector all(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    public static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }
}
