package jrmt.cluster;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import jrmt.cluster.Message.Kind;
import jrmt.data.RunFailure;

/** Runs one piece of work on several processes joined by MPJ Express, with this process as rank 0. */
public final class Cluster {
    /** The table of peers that MPJ Express reads must fit in 64 kB. */
    public static final int MOST_RANKS = 1024;

    private final List<Member> members;
    private final Activity activity;
    private final List<String> hosts = new ArrayList<>();

    private Cluster(List<Member> members, Activity activity) {
        this.members = members;
        this.activity = activity;
        hosts.add(HostNames.own());
        members.forEach(member -> hosts.add(member.host()));
    }

    /**
     * Runs {@code first} here and {@code others} on every other rank, and returns when all have ended. It may be called
     * again. With one rank it is a plain call.
     *
     * @throws RunFailure naming the rank that died, threw or fell silent. {@code first} may then be stuck on a daemon
     *     thread, so the process should exit.
     */
    @SuppressWarnings("try")
    public static <T> T run(
            Launch launch, Class<? extends RankTask> others, List<String> arguments, Function<Rank, T> first) {
        if (launch.size() == 1) {
            return first.apply(Rank.alone());
        }
        if (!(launch instanceof SlurmStep)) {
            MpjLibrary.require();
        }
        Watchdog watchdog = new Watchdog(Patience.fromEnvironment());
        try (PrivateTemp temp = new PrivateTemp();
                Roster roster = new Roster(launch, watchdog)) {
            Cluster cluster = new Cluster(roster.gather(), watchdog.activity());
            FutureTask<T> work = new FutureTask<>(() -> cluster.lead(others, arguments, first));
            Daemons.start("task", work);
            return watchdog.await(work, cluster.members);
        }
    }

    /** Ends the other tasks of an srun whose task 0 has found that there is nothing for them to do, if they still wait. */
    public static void dismiss(SlurmStep step) {
        if (step.hasInvited()) {
            return;
        }
        try (Roster roster = new Roster(step, new Watchdog(Patience.fromEnvironment()))) {
            roster.gather();
        } catch (RunFailure e) {
            System.err.println("warning: " + e.getMessage());
        }
    }

    private <T> T lead(Class<? extends RankTask> others, List<String> arguments, Function<Rank, T> first) {
        for (int rank = 1; rank < hosts.size(); rank++) {
            List<String> words = new ArrayList<>();
            words.add(Integer.toString(hosts.size()));
            words.add(Integer.toString(Collections.frequency(hosts.subList(0, rank), hosts.get(rank))));
            words.add(Integer.toString(Collections.frequency(hosts, hosts.get(rank))));
            words.add(others.getName());
            words.addAll(arguments);
            members.get(rank - 1).control().send(new Message(Kind.TASK, words));
        }
        Transport transport = MpjStart.connect(0, hosts.size(), activity, this::exchangePorts);
        T result = first.apply(new Rank(transport, 0, Collections.frequency(hosts, hosts.get(0))));
        activity.waitForAll();
        members.forEach(Member::awaitDone);
        return result;
    }

    private String exchangePorts(String ownPorts) {
        for (Member member : members) {
            ControlConnection control = member.control();
            control.send(Message.of(Kind.PEERS, peers(control.ownAddress(), ownPorts)));
        }
        return peers(InetAddress.getLoopbackAddress(), ownPorts);
    }

    private String peers(InetAddress firstHost, String firstPorts) {
        List<String> entries = new ArrayList<>(List.of(firstHost.getHostAddress() + "@" + firstPorts + "@0"));
        members.forEach(member -> entries.add(member.awaitEntry(firstHost)));
        return String.join(";", entries);
    }
}
