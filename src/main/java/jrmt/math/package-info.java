/** Numerical tools that know no physics: splines, quadrature, stencils and small dense linear algebra. */
@NullMarked
package jrmt.math;

import org.jspecify.annotations.NullMarked;
