package jrmt.cluster;

import java.util.List;
import java.util.function.Function;

/** Runs one piece of work on several processes, with this process as rank 0. */
public final class Cluster {
    /** The most ranks that jrmt starts by itself. mpirun and srun may start more. */
    public static final int MOST_RANKS = 1024;

    private Cluster() {}

    /**
     * Runs {@code first} here and {@code others} on every other rank, and returns when all have ended. It may be called
     * again. With one rank it is a plain call.
     *
     * @throws RunFailure naming the rank that died, threw or fell silent. {@code first} may then be stuck on a daemon
     *     thread, so the process should exit.
     */
    public static <T> T run(
            Launch launch, Class<? extends RankTask> others, List<String> arguments, Function<Rank, T> first) {
        return launch.size() == 1 ? first.apply(Rank.alone()) : launch.run(others, arguments, first);
    }

    /** Ends the other tasks of an srun whose task 0 has found that there is nothing for them to do, if they still wait. */
    public static void dismiss(SlurmStep step) {
        step.dismiss();
    }
}
