/** Many runs that answer one question: a scan over a key, and error bars by refinement. */
@NullMarked
package jrmt.study;

import org.jspecify.annotations.NullMarked;
