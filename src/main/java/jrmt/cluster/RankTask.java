package jrmt.cluster;

import java.util.List;

/** The work of each rank but 0. A public class with a public constructor without parameters, made in each process. */
public interface RankTask {
    void run(Rank rank, List<String> arguments);
}
