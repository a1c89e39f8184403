/** Thin commands: options in, an exit status out. */
@NullMarked
package jrmt.cli;

import org.jspecify.annotations.NullMarked;
