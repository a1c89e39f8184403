/** The way in for a Java program: build an input, run it, read typed results, add an observable. */
@NullMarked
package jrmt.api;

import org.jspecify.annotations.NullMarked;
