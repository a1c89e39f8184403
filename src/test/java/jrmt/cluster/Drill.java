package jrmt.cluster;

import java.io.ObjectInputFilter;
import java.util.List;
import jrmt.data.RunFailure;

/** A task without physics, for the tests of launching and of the watchdog. Arguments: the exercise, numbers of ranks. */
public final class Drill implements RankTask {
    public static void main(String[] arguments) {
        try {
            for (String ranks : List.of(arguments).subList(1, arguments.length)) {
                Cluster.run(Launch.local(Integer.parseInt(ranks)), Drill.class, List.of(arguments[0]), rank -> {
                    new Drill().run(rank, List.of(arguments[0]));
                    return rank;
                });
            }
        } catch (RunFailure e) {
            System.err.println("error: " + e.getMessage());
            System.exit(1);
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
            case "deadlock" -> transport.receive(last - transport.rank());
            case "long silence" -> {
                if (transport.rank() == last) {
                    Daemons.sleep(3_000L * Patience.fromEnvironment().seconds());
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
