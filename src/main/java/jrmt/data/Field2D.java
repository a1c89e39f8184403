package jrmt.data;

/** A function on a rectangular grid: {@code values[i][j]} belongs to {@code rows[i]} and {@code columns[j]}. */
@SuppressWarnings("ArrayRecordComponent")
public record Field2D(Column rows, Column columns, String unit, double[][] values) {}
