package jrmt.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToIntFunction;
import jrmt.cluster.Cluster;
import jrmt.cluster.Launch;
import jrmt.cluster.MpiChoice;
import jrmt.cluster.RankRequest;
import jrmt.cluster.Ranks;
import jrmt.report.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose a command's ranks. */
final class RankOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--ranks", paramLabel = "N", description = "Processes: one for the inner region, and N-1 slabs.")
    private @Nullable Integer ranks;

    @Option(names = "--hosts", paramLabel = "FILE", description = "Start the ranks on these hosts, through ssh.")
    private @Nullable Path hosts;

    @Option(
            names = "--mpi",
            paramLabel = "auto|native|tcp",
            description = "Send messages by the site's MPI library, or by the sockets of MPJ Express.")
    private MpiChoice mpi = MpiChoice.AUTO;

    /**
     * Does the work as rank 0, and gives its exit status. In another task of an mpirun or srun, serves as a rank instead.
     * The launch that the work is given serves any number of runs.
     */
    int lead(Path directory, ToIntFunction<Launch> work) {
        RankRequest request = new RankRequest(
                ResourceOptions.count("--ranks", ranks, Cluster.MOST_RANKS),
                Optional.ofNullable(hosts),
                mpi,
                directory,
                Main.class,
                spec.root().commandLine().getParseResult().originalArgs());
        return Ranks.lead(request, Messages::note, work);
    }
}
