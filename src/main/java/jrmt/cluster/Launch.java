package jrmt.cluster;

import java.nio.file.Path;
import java.util.Collections;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** A way to bring the other ranks to rank 0, which is always this process. Each serves one run. */
public abstract class Launch {
    Launch() {}

    /** On this machine. The count includes rank 0. */
    public static Launch local(int ranks) {
        return new ProcessLaunch(Collections.nCopies(ranks, HostNames.LOCAL));
    }

    /** On the hosts of a file, through the remote shell. */
    public static Launch onHosts(Path file, OptionalInt ranks) {
        return new ProcessLaunch(HostFile.read(file).place(ranks));
    }

    public abstract int size();

    /** Whether loopback reaches every rank. */
    abstract boolean onOneHost();

    /** Where a rank should run, for a message about one that has not joined. */
    abstract String describe(int rank);

    /** Starts or informs the other ranks. {@code ended} hears of a process that has gone, should that be known. */
    abstract void invite(Invitation invitation, Consumer<Exit> ended);

    /** Leaves nothing behind of what {@link #invite} made. */
    abstract void clear();

    record Exit(int rank, int status) {}
}
