package jrmt.cluster;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/** A way to bring the other ranks to rank 0, which is always this process. Each serves one run, but for {@link Ranks}. */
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

    abstract RankGroup group(Watchdog watchdog);

    /** See {@link Cluster#run}. There are several ranks. */
    <T> T run(Class<? extends RankTask> others, List<String> arguments, Function<Rank, T> first) {
        try (RankPool pool = new RankPool(this)) {
            return pool.run(others, arguments, first);
        }
    }
}
