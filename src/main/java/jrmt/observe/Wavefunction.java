package jrmt.observe;

import java.util.List;
import jrmt.math.ComplexVector;

/** The wavefunction as rank 0 sees it: its own inner coefficients, and the slabs' values one channel at a time. */
public interface Wavefunction {
    List<ComplexVector> inner();

    /** The outer values are zero from this point on. */
    int points();

    /** One channel on the first so many outer points, which may be more than {@link #points}. */
    ComplexVector row(int channel, int count);
}
