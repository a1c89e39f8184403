/** Results and checkpoints on disk, whole or absent, and checked when they are read. */
@NullMarked
package jrmt.store;

import org.jspecify.annotations.NullMarked;
