/** Slabs and dense products on an NVIDIA GPU, through JCuda and JCublas. The kernels are the resource slab.cu. */
@NullMarked
package jrmt.cuda;

import org.jspecify.annotations.NullMarked;
