package jrmt.store;

/** One rank's file of a checkpoint: the grid points that it holds, and its SHA-256 in hexadecimal. */
public record CheckpointPart(int first, int points, String hash) {}
