package jrmt.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The other ranks, from their start to their end, as rank 0 hands them one task after another. */
final class RankPool implements AutoCloseable {
    private final Watchdog watchdog = new Watchdog(Timeout.fromEnvironment());
    private final RankGroup group;
    private final PrivateTemp temp;
    private List<RemoteRank> workers = List.of();
    private @Nullable Transport transport;

    RankPool(Launch launch) {
        group = launch.group(watchdog);
        temp = new PrivateTemp();
    }

    /** Waits until all ranks have joined, unless they have. From then on they hear rank 0's heartbeat. */
    void gather() {
        if (workers.isEmpty()) {
            workers = group.gather();
        }
    }

    /** See {@link Cluster#run}. After a failure the ranks are out of step, and the pool can only be closed. */
    <T> T run(Class<? extends RankTask> others, List<String> arguments, Function<Rank, T> first) {
        gather();
        FutureTask<T> work = new FutureTask<>(() -> lead(others, arguments, first));
        Daemons.start("task", work);
        return watchdog.await(work, workers, group.adviceOnDeadlock());
    }

    private <T> T lead(Class<? extends RankTask> others, List<String> arguments, Function<Rank, T> first) {
        WaitState waitState = watchdog.waitState();
        waitState.begin();
        List<String> hosts = new ArrayList<>(List.of(HostNames.own()));
        List<String> cpus = new ArrayList<>(List.of(HostNames.ownCpus()));
        workers.forEach(worker -> hosts.add(worker.host()));
        workers.forEach(worker -> cpus.add(worker.cpus()));
        for (RemoteRank worker : workers) {
            List<String> words =
                    new ArrayList<>(Placement.of(worker.rank(), hosts, cpus).words());
            words.add(others.getName());
            words.addAll(arguments);
            worker.assign(new ControlMessage(ControlMessage.Kind.TASK, words), watchdog);
        }
        Placement own = Placement.of(0, hosts, cpus);
        if (transport == null) {
            transport = new ProcessTransport(group.connect(own), waitState, 0, own.size());
        }
        T result = first.apply(own.with(transport));
        waitState.waitForAll();
        workers.forEach(RemoteRank::awaitDone);
        return result;
    }

    @Override
    public void close() {
        try {
            group.close();
        } finally {
            temp.close();
        }
    }
}
