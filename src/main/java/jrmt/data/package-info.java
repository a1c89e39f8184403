/** Plain records of what a run produces, free of any file format. */
@NullMarked
package jrmt.data;

import org.jspecify.annotations.NullMarked;
