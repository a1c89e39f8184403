/** What people read: the result, progress, messages and figures. */
@NullMarked
package jrmt.report;

import org.jspecify.annotations.NullMarked;
