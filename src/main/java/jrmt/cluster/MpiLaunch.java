package jrmt.cluster;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The ranks of the site's MPI library, which mpirun or srun has started. They cannot be started a second time. */
final class MpiLaunch extends Launch {
    private final MpiWorld world;

    MpiLaunch(MpiWorld world) {
        this.world = world;
    }

    @Override
    public int size() {
        return world.library().size();
    }

    /** Turns a rank other than 0 into one that does what rank 0 asks, and then ends the process. */
    void serve() {
        int rank = world.library().rank();
        Worker.serve(rank, new Worker.Network() {
            @Override
            public ControlConnection join() {
                ControlConnection control = world.controlTo(0, Timeout.fromEnvironment());
                control.send(RemoteRank.hello(rank));
                return control;
            }

            @Override
            public MessageLayer connect(Placement placement, WaitState waitState, UnaryOperator<String> ports) {
                return new MpiLayer(world.library(), placement);
            }

            @Override
            public void leave(boolean afterFailure) {
                world.end(afterFailure);
            }
        });
    }

    @Override
    RankGroup group(Watchdog watchdog) {
        return new Group(watchdog);
    }

    private final class Group implements RankGroup {
        private final Watchdog watchdog;
        private final List<ControlConnection> controls;

        Group(Watchdog watchdog) {
            this.watchdog = watchdog;
            controls = IntStream.range(1, size())
                    .mapToObj(rank -> world.controlTo(rank, watchdog.timeout()))
                    .toList();
        }

        @Override
        public List<RemoteRank> gather() {
            Map<Integer, RemoteRank> workers = new ConcurrentSkipListMap<>();
            for (ControlConnection control : controls) {
                Daemons.start("control", () -> hear(control, workers));
            }
            watchdog.awaitJoining(size(), workers::containsKey, rank -> "rank " + rank);
            return List.copyOf(workers.values());
        }

        private void hear(ControlConnection control, Map<Integer, RemoteRank> workers) {
            try {
                ControlMessage hello = control.poll();
                while (hello == null) {
                    hello = control.poll();
                }
                RemoteRank worker = new RemoteRank(hello, control);
                workers.put(worker.rank(), worker);
                worker.listen(watchdog);
            } catch (IOException e) {
                watchdog.report("a rank's first message is garbled");
            }
        }

        @Override
        public MessageLayer connect(Placement placement) {
            return new MpiLayer(world.library(), placement);
        }

        @Override
        public String adviceOnDeadlock() {
            return "Try the site's own MPI test on these nodes, or --mpi tcp";
        }

        /** mpirun kills all ranks when one leaves early, so they are kept until rank 0 has said how the run went. */
        @Override
        public void close() {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                controls.forEach(control -> control.dismiss(watchdog.sawFailure()));
                world.end(watchdog.sawFailure());
            }));
        }
    }
}
