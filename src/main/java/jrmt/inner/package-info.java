/** The inner region: Bloch eigenstates, the reduced basis, the join, and the owner of the coefficients. */
@NullMarked
package jrmt.inner;

import org.jspecify.annotations.NullMarked;
