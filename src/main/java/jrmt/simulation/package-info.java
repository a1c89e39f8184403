/** One rank's whole calculation, from a plan to its results, with no input or output. */
@NullMarked
package jrmt.simulation;

import org.jspecify.annotations.NullMarked;
