/** Threads inside one rank. */
@NullMarked
package jrmt.parallel;

import org.jspecify.annotations.NullMarked;
