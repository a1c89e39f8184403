/** From an input to a full set of settings: the numerics are chosen from the physics. */
@NullMarked
package jrmt.plan;

import org.jspecify.annotations.NullMarked;
