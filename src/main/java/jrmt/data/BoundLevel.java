package jrmt.data;

/** A bound state by its label, such as "2pσu" or "3d1", its |m| and its energy in hartree. */
public record BoundLevel(String label, int m, double energy) {}
