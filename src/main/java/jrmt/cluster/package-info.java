/** Ranks: how they start, talk and end. */
@NullMarked
package jrmt.cluster;

import org.jspecify.annotations.NullMarked;
