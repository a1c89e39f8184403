package jrmt.cluster;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import jrmt.data.RunFailure;
import jrmt.input.InputException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The ranks of one command, however they are started and whatever carries their messages. They serve any number of runs,
 * one after another.
 */
@API(status = API.Status.INTERNAL)
public final class Ranks extends Launch {
    private static final String SOCKETS = "using the sockets of MPJ Express: ";

    private final Supplier<Launch> source;
    private final int size;
    private final boolean restartable;
    private @Nullable RankPool pool;
    private boolean failed;

    private Ranks(Supplier<Launch> source, boolean restartable) {
        this.source = source;
        this.restartable = restartable;
        size = source.get().size();
    }

    /**
     * Does a command's work as rank 0, and returns its exit status. In another task of an mpirun or srun, it serves as a
     * rank instead, and never returns.
     *
     * @param log is told what carries the messages, and why
     */
    public static int lead(RankRequest request, Consumer<String> log, ToIntFunction<Launch> work) {
        Optional<Tasks> tasks = Tasks.of(System.getenv());
        return tasks.isPresent() ? asTask(tasks.get(), request, log, work) : asStarter(request, log, work);
    }

    private static int asStarter(RankRequest request, Consumer<String> log, ToIntFunction<Launch> work) {
        List<String> hosts = request.placement();
        if (hosts.size() > 1 && Mpirun.startedThisProcess()) {
            throw new RunFailure("mpirun started this rank in a way that jrmt does not know; use --mpi tcp");
        }
        boolean socketsServe = hosts.size() <= SocketLaunch.MOST_RANKS && MpjLibrary.installed();
        boolean auto = request.mpi() == MpiChoice.AUTO;
        if (hosts.size() > 1 && (request.mpi() == MpiChoice.NATIVE || (auto && !socketsServe))) {
            try {
                Mpirun mpirun = new Mpirun();
                if (auto) {
                    log.accept("starting the ranks by mpirun: MPJ Express "
                            + (MpjLibrary.installed()
                                    ? "starts at most " + SocketLaunch.MOST_RANKS
                                    : "is not installed"));
                }
                return mpirun.repeat(hosts, request.main(), request.arguments());
            } catch (MpiUnavailable e) {
                log.accept(SOCKETS + reasonForSockets(request, e));
            }
        } else if (hosts.size() > 1 && auto) {
            log.accept(
                    SOCKETS + "neither mpirun nor srun started the ranks (--mpi native uses the site's MPI library)");
        }
        SocketLaunch.requireFewEnough(hosts.size());
        return new Ranks(() -> new ProcessLaunch(hosts), true).perform(work);
    }

    private static int asTask(Tasks tasks, RankRequest request, Consumer<String> log, ToIntFunction<Launch> work) {
        Consumer<String> once = tasks.rank() == 0 ? log : line -> {};
        if (request.mpi() != MpiChoice.TCP) {
            try {
                MpiLaunch launch = startMpi(tasks, request.mpi());
                if (tasks.rank() > 0) {
                    launch.serve();
                }
                once.accept("using " + MpiLibrary.name() + ": " + tasks.starter() + " started the ranks for it");
                Ranks ranks = new Ranks(() -> launch, false);
                return ranks.perform(all -> {
                    ranks.pool().gather();
                    return checked(tasks, request, work).applyAsInt(all);
                });
            } catch (MpiUnavailable e) {
                once.accept(SOCKETS + reasonForSockets(request, e));
            }
        }
        TaskLaunch launch = new TaskLaunch(tasks, request.directory());
        if (tasks.rank() > 0) {
            launch.serve();
        }
        try {
            SocketLaunch.requireFewEnough(tasks.size());
            return new Ranks(() -> launch, false).perform(checked(tasks, request, work));
        } finally {
            launch.dismiss();
        }
    }

    /** With --mpi native any library is tried, since some can also be built for the other family's way of starting. */
    private static MpiLaunch startMpi(Tasks tasks, MpiChoice choice) throws MpiUnavailable {
        if (tasks.family().isEmpty()) {
            throw new MpiUnavailable(
                    "srun has not prepared its tasks for MPI (give it --mpi=pmix for Open MPI, or --mpi=pmi2 for MPICH)");
        }
        MpiCompiler compiler;
        try {
            compiler = MpiCompiler.find(tasks.family());
        } catch (MpiUnavailable e) {
            if (choice == MpiChoice.AUTO) {
                throw e;
            }
            compiler = MpiCompiler.find(Optional.empty());
        }
        compiler.load();
        MpiLaunch launch = new MpiLaunch(MpiWorld.start());
        if (launch.size() != tasks.size()) {
            throw new RunFailure(tasks.starter() + " started " + tasks.size() + " tasks, but " + MpiLibrary.name()
                    + ", the library of " + compiler.path() + ", sees " + launch.size() + ". Use that library's own"
                    + " mpirun, name another compiler in " + MpiCompiler.VARIABLE + ", or use --mpi tcp");
        }
        return launch;
    }

    private static String reasonForSockets(RankRequest request, MpiUnavailable cause) {
        if (request.mpi() == MpiChoice.NATIVE) {
            throw new RunFailure("--mpi native: " + cause.reason(), cause);
        }
        return cause.reason();
    }

    private static ToIntFunction<Launch> checked(Tasks tasks, RankRequest request, ToIntFunction<Launch> work) {
        if (Mpirun.startedThisProcess()) {
            Mpirun.followStarter();
        } else if (request.hosts().isPresent() || request.count().orElse(tasks.size()) != tasks.size()) {
            throw new InputException(tasks.starter() + " has started " + tasks.size()
                    + " tasks, which are the ranks: leave out --ranks and --hosts");
        }
        return work;
    }

    private int perform(ToIntFunction<Launch> work) {
        try {
            return work.applyAsInt(this);
        } finally {
            release();
        }
    }

    private RankPool pool() {
        if (pool == null) {
            pool = new RankPool(this);
        }
        return pool;
    }

    private void release() {
        if (pool != null) {
            pool.close();
            pool = null;
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    RankGroup group(Watchdog watchdog) {
        return source.get().group(watchdog);
    }

    @Override
    <T> T run(Class<? extends RankTask> others, List<String> arguments, Function<Rank, T> first) {
        if (failed && !restartable) {
            throw new RunFailure("the ranks ended when an earlier run failed; give the command again to go on");
        }
        try {
            return pool().run(others, arguments, first);
        } catch (RuntimeException e) {
            failed = true;
            release();
            throw e;
        }
    }
}
