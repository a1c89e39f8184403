/** The Taylor step, written once for every method, transport and device. */
@NullMarked
package jrmt.evolve;

import org.jspecify.annotations.NullMarked;
