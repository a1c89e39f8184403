/** The target, the laser field and the angular channels, in atomic units. */
@NullMarked
package jrmt.physics;

import org.jspecify.annotations.NullMarked;
