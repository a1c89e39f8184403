package jrmt.data;

/** The probability of a bound level at the end of the pulse, both signs of m together. */
public record Population(BoundLevel level, double probability) {}
