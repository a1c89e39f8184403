package jrmt.physics;

import java.util.Locale;

/** A Cartesian direction. The nuclei lie on z. */
public enum Axis {
    X,
    Y,
    Z;

    public static final int COUNT = 3;

    /** The place of this direction in a vector. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    /** "x", "y" or "z". */
    public String letter() {
        return name().toLowerCase(Locale.ROOT);
    }
}
