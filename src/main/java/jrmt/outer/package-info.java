/** The outer region: its grid, its Hamiltonian, and radial slabs with their CPU kernels. */
@NullMarked
package jrmt.outer;

import org.jspecify.annotations.NullMarked;
