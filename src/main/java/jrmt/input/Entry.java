package jrmt.input;

/** A value as it was written, before its unit is applied: a String, a Number, a Boolean or a List of them. */
record Entry(Object raw, Origin origin) {}
