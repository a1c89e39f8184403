package jrmt.cluster;

import java.util.List;

/** The other ranks as rank 0 reaches them, over sockets or over the MPI library. */
interface RankGroup extends AutoCloseable {
    /** Waits until ranks 1, 2, ... have joined, and gives them in that order. */
    List<RemoteRank> gather();

    /** Opens the way for the run's own messages, while the other ranks do the same. */
    MessageLayer connect(Placement placement);

    /** What the user should look at when all ranks wait for each other. */
    String adviceOnDeadlock();

    /** Ends the other ranks. */
    @Override
    void close();
}
