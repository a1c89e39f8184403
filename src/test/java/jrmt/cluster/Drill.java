package jrmt.cluster;

import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import jrmt.data.RunFailure;

/** A task without physics, for the tests of launching and of the watchdog. Arguments: the exercise, numbers of ranks. Under mpirun they are {@link #AS_TASKS} and the exercises. */
public final class Drill implements RankTask {
    static final String AS_TASKS = "tasks";

    public static void main(String[] arguments) {
        List<String> rest = List.of(arguments).subList(1, arguments.length);
        try {
            if (arguments[0].equals(AS_TASKS)) {
                RankRequest request = new RankRequest(
                        OptionalInt.empty(),
                        Optional.empty(),
                        MpiChoice.AUTO,
                        Path.of("target/drill"),
                        Drill.class,
                        List.of());
                Ranks.lead(request, System.out::println, launch -> {
                    rest.forEach(exercise -> perform(launch, exercise));
                    return 0;
                });
            } else {
                rest.forEach(ranks -> perform(Launch.local(Integer.parseInt(ranks)), arguments[0]));
            }
        } catch (RunFailure e) {
            System.err.println("error: " + e.getMessage());
            System.exit(1);
        }
    }

    private static void perform(Launch launch, String exercise) {
        Cluster.run(launch, Drill.class, List.of(exercise), rank -> {
            new Drill().run(rank, List.of(exercise));
            return rank;
        });
    }

    /** To open a pipe that nobody writes to hangs as a lost file server does. */
    private static void hangInTheFileSystem() {
        try {
            Files.readAllBytes(Path.of(System.getenv("PIPE")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void run(Rank rank, List<String> arguments) {
        Transport transport = rank.transport();
        int last = transport.size() - 1;
        switch (arguments.get(0)) {
            case "contract" -> {
                TransportContract.check(transport);
                System.out.println("rank " + transport.rank() + " is " + rank.indexOnHost() + " of "
                        + rank.ranksOnHost() + ", filter " + ObjectInputFilter.Config.getSerialFilter() + ", temp "
                        + System.getProperty("java.io.tmpdir"));
            }
            case "throw" -> {
                if (transport.rank() == last) {
                    throw new IllegalStateException("drilled");
                }
                transport.receive(last);
            }
            case "file" -> {
                if (transport.rank() == last) {
                    hangInTheFileSystem();
                }
                transport.receive(last);
            }
            case "deadlock" -> transport.receive(last - transport.rank());
            case "long silence" -> {
                if (transport.rank() == last) {
                    Daemons.sleep(3_000L * Timeout.fromEnvironment().seconds());
                    transport.send(0, new double[0]);
                } else {
                    transport.receive(last);
                }
            }
            default -> {
                System.out.println("rank " + transport.rank() + " is at work");
                Daemons.sleep(Long.MAX_VALUE);
            }
        }
    }
}
