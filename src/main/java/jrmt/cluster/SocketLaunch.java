package jrmt.cluster;

import java.util.function.Consumer;
import jrmt.input.InputException;

/** A launch whose ranks meet rank 0 at a socket, and then talk through MPJ Express. */
abstract class SocketLaunch extends Launch {
    /** MPJ Express connects every rank to every other as it starts. That worked with 128 ranks, and stalled with 256. */
    static final int MOST_RANKS = 128;

    /** A process that has ended. */
    record Exit(int rank, int status) {}

    static void requireFewEnough(int ranks) {
        if (ranks > MOST_RANKS) {
            throw new InputException("MPJ Express cannot start more than " + MOST_RANKS + " ranks over sockets, and "
                    + ranks + " were asked for. Use the site's MPI library (--mpi native), or fewer ranks with more"
                    + " --threads each");
        }
    }

    @Override
    final RankGroup group(Watchdog watchdog) {
        return new SocketGroup(this, watchdog);
    }

    /** Whether loopback reaches every rank. */
    abstract boolean onOneHost();

    /** Where a rank should run, for a message about one that has not joined. */
    abstract String describe(int rank);

    /** Starts or informs the other ranks. {@code ended} hears of a process that has gone, should that be known. */
    abstract void invite(Invitation invitation, Consumer<Exit> ended);

    /** Leaves nothing behind of what {@link #invite} made. */
    abstract void clear();
}
