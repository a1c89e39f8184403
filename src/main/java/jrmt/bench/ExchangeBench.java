package jrmt.bench;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import jrmt.cluster.Cluster;
import jrmt.cluster.Launch;
import jrmt.cluster.MpiChoice;
import jrmt.cluster.Mpirun;
import jrmt.cluster.MpjLibrary;
import jrmt.cluster.Rank;
import jrmt.cluster.RankRequest;
import jrmt.cluster.RankTask;
import jrmt.cluster.Ranks;
import jrmt.cluster.Transport;
import jrmt.data.RunFailure;
import jrmt.outer.Halo;
import org.apiguardian.api.API;

/** One exchange of halos between two ranks of this machine that do nothing else, over sockets and over native MPI. */
@API(status = API.Status.INTERNAL)
public final class ExchangeBench implements RankTask {
    /** The channels of a near-infrared job and of a mid-infrared one. */
    private static final List<Integer> CHANNELS = List.of(48, 1430);

    /** The best of many short batches is taken, because other programs disturb only some of them. */
    private static final int BATCHES = 100;

    private static final int VALUES_PER_BATCH = 150_000;
    private static final String RESULT = "seconds ";

    /** Runs under mpirun, and prints the times for the process that started it. */
    public static void main(String[] arguments) {
        RankRequest request = new RankRequest(
                OptionalInt.empty(), Optional.empty(), MpiChoice.NATIVE, Path.of(""), ExchangeBench.class, List.of());
        System.exit(Ranks.lead(request, System.out::println, launch -> {
            time(launch).forEach(seconds -> System.out.println(RESULT + seconds));
            return 0;
        }));
    }

    static void run(PrintWriter out) {
        out.println("A bare exchange between two ranks");
        List<Double> overSockets = MpjLibrary.installed() ? time(Launch.local(2)) : List.of();
        for (int size = 0; size < overSockets.size(); size++) {
            out.printf("%s%n", row("sockets", size, overSockets));
        }
        try {
            String printed = Mpirun.output(2, ExchangeBench.class);
            List<Double> overMpi = printed.lines()
                    .filter(line -> line.startsWith(RESULT))
                    .map(line -> Double.valueOf(line.substring(RESULT.length())))
                    .toList();
            String library = printed.replaceFirst("(?s).*using ([^:]*):.*", "$1");
            for (int size = 0; size < overMpi.size(); size++) {
                out.printf(
                        "%s%s%n",
                        row(library, size, overMpi),
                        overSockets.isEmpty()
                                ? ""
                                : String.format(
                                        ", %.2f of the time over sockets", overMpi.get(size) / overSockets.get(size)));
            }
        } catch (RunFailure e) {
            out.println("  native MPI is not timed: " + e.getMessage());
        }
    }

    private static String row(String name, int size, List<Double> seconds) {
        return String.format(
                "  %-17s %7.1f µs for %6d bytes each way",
                name, seconds.get(size) * 1e6, Double.BYTES * Halo.length(CHANNELS.get(size)));
    }

    private static List<Double> time(Launch launch) {
        return Cluster.run(launch, ExchangeBench.class, List.of(), ExchangeBench::time);
    }

    @Override
    public void run(Rank rank, List<String> arguments) {
        time(rank);
    }

    private static List<Double> time(Rank rank) {
        return CHANNELS.stream()
                .map(channels -> time(rank.transport(), Halo.length(channels)))
                .toList();
    }

    private static double time(Transport transport, int length) {
        Transport.Link link = transport.link(1 - transport.rank(), length);
        double[] outgoing = new double[length];
        double[] incoming = new double[length];
        int exchanges = VALUES_PER_BATCH / length;
        double best = Double.POSITIVE_INFINITY;
        for (int batch = 0; batch < BATCHES; batch++) {
            best = Math.min(best, Stopwatch.once(() -> {
                for (int exchange = 0; exchange < exchanges; exchange++) {
                    link.post(outgoing, incoming);
                    link.await();
                }
            }));
        }
        return best / exchanges;
    }
}
