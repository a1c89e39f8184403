package jrmt.data;

/** A named series of numbers with its unit, which is "1" for a pure number. */
@SuppressWarnings("ArrayRecordComponent")
public record Column(String name, String unit, double[] values) {}
