package jrmt.simulation;

import jrmt.inner.Device;

/** What one rank computes with. */
public record Hardware(int threads, Device device) {}
