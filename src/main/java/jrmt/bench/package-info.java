/** Speed and memory on this machine, each as a ratio of two measurements from one run. */
@NullMarked
package jrmt.bench;

import org.jspecify.annotations.NullMarked;
