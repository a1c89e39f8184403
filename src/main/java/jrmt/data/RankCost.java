package jrmt.data;

import org.apiguardian.api.API;

/**
 * What one rank spent on a run, over all its resumptions. The three phases are CPU seconds of work, on all threads.
 *
 * @param waitingSeconds the wall time that it waited for other ranks
 * @param peakMegabytes the most memory that its process held
 */
@API(status = API.Status.INTERNAL)
public record RankCost(
        double setupSeconds,
        double steppingSeconds,
        double analysisSeconds,
        double waitingSeconds,
        double peakMegabytes) {}
