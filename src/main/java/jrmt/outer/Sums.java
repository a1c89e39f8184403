package jrmt.outer;

import jrmt.physics.Axis;

/** Places in the array of sums that each part of the wavefunction f adds its share to. */
public final class Sums {
    /** ⟨reference|f⟩, real part. */
    public static final int OVERLAP_RE = 0;

    public static final int OVERLAP_IM = 1;

    /** ⟨r⟩, one place per axis. */
    public static final int POSITION = 2;

    /** ⟨-i∇⟩, one place per axis. */
    public static final int MOMENTUM = POSITION + Axis.COUNT;

    /** ⟨-∇V⟩, one place per axis. */
    public static final int FORCE = MOMENTUM + Axis.COUNT;

    /** The norm in the outer region, one place per channel. */
    public static final int CHANNEL_NORM = FORCE + Axis.COUNT;

    private Sums() {}

    public static int length(int channels) {
        return CHANNEL_NORM + channels;
    }
}
