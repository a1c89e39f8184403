package jrmt.data;

import java.util.Arrays;

/** A function on a rectangular grid: {@code values[i][j]} belongs to {@code rows[i]} and {@code columns[j]}. */
@SuppressWarnings("ArrayRecordComponent")
public record Field2D(Column rows, Column columns, String unit, double[][] values) {
    /** Takes the values row after row, in one array. */
    public static Field2D ofRows(Column rows, Column columns, String unit, double[] flat) {
        int width = columns.values().length;
        double[][] values = new double[rows.values().length][];
        Arrays.setAll(values, row -> Arrays.copyOfRange(flat, row * width, (row + 1) * width));
        return new Field2D(rows, columns, unit, values);
    }
}
