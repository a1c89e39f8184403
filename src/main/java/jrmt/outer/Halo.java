package jrmt.outer;

import jrmt.math.Stencil;

/** The layout of a halo message: for each row in turn, {@link Stencil#REACH} values in the order of their radii. */
public final class Halo {
    private Halo() {}

    public static int length(int channels) {
        return 2 * channels * Stencil.REACH;
    }

    /** Where a channel's real (part 0) or imaginary (part 1) values begin. */
    public static int at(int channel, int part) {
        return (2 * channel + part) * Stencil.REACH;
    }
}
