package jrmt.store;

/**
 * What a checkpoint says of its run.
 *
 * @param input the TOML text with every chosen setting filled in
 * @param requested the TOML text of what the user gave, before any setting was chosen or rounded
 * @param time the simulated time, in atomic units
 * @param wallSeconds the wall time spent so far, over all resumptions
 */
public record CheckpointHead(
        String input, String requested, long step, long totalSteps, double time, double wallSeconds) {}
