/** Reads TOML inputs, units and tables as people write them, into checked and immutable values. */
@NullMarked
package jrmt.input;

import org.jspecify.annotations.NullMarked;
