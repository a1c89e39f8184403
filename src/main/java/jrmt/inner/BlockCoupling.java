package jrmt.inner;

/** A part of an operator: scale times the matrix, from one block's states to another's. Matrices may be shared. */
@SuppressWarnings("ArrayRecordComponent")
public record BlockCoupling(int target, int source, double scale, double[][] matrix) {}
