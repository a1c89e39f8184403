package jrmt.inner;

import jrmt.math.BandMatrix;
import jrmt.physics.Channel;
import org.jspecify.annotations.Nullable;

/** An operator in the inner region, as a radial matrix for each pair of channels. */
interface Operator {
    /** The radial matrix, of which only the first rows need be right, or null if the channels are not coupled. */
    @Nullable
    BandMatrix between(Channel target, Channel source, int rows);
}
