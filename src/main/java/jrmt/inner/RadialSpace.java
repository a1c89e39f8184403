package jrmt.inner;

import jrmt.math.BSplines.Values;

/** The local radial functions that inner states are made of. All vanish at the origin. */
public interface RadialSpace {
    int size();

    /** The functions that do not vanish at a radius. The first may have number -1, and is then to be left out. */
    Values at(double radius);

    /** How many of the functions are centred before a radius. */
    int centredBefore(double radius);

    /** How many of the functions end before a radius. */
    int endingBefore(double radius);

    /** Integrals up to the inner radius, with the Bloch operators. */
    Metric bloch();

    /** Integrals that hand over to the grid's sums, so that the two regions together are Hermitian. */
    Metric blended();
}
