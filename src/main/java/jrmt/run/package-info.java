/** A run from start to end: its ranks, checkpoints, signals, stopping and resuming. */
@NullMarked
package jrmt.run;

import org.jspecify.annotations.NullMarked;
