package jrmt.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jrmt.data.RunFailure;

/**
 * The tasks of one mpirun or srun, joined by sockets. Task 0 leaves the invitation in the run's directory, in a file that
 * only its owner can read.
 */
final class TaskLaunch extends SocketLaunch {
    private static final int POLL_MILLIS = 100;

    private final Tasks tasks;
    private final Path directory;
    private final Path file;
    private boolean madeDirectory;
    private boolean invited;

    TaskLaunch(Tasks tasks, Path directory) {
        this.tasks = tasks;
        this.directory = directory;
        file = directory.resolve(".invitation-" + tasks.job());
    }

    @Override
    public int size() {
        return tasks.size();
    }

    /** Turns a task other than 0 into a rank that does what rank 0 asks, and then ends the process. */
    void serve() {
        Worker.serve(tasks.rank(), new SocketNetwork(tasks.rank()) {
            @Override
            public ControlConnection join() throws IOException {
                Timeout timeout = Timeout.fromEnvironment().forJoining();
                IOException failure = new IOException("rank 0 left no invitation in " + directory + " within "
                        + timeout.seconds() + " s. Every node must see that directory");
                Set<String> tried = new HashSet<>();
                for (int waited = 0; waited < timeout.seconds() * (1000 / POLL_MILLIS); waited++) {
                    Optional<String> line = read().filter(tried::add);
                    try {
                        if (line.isPresent()) {
                            return accept(Invitation.parse(line.get()));
                        }
                    } catch (IOException e) {
                        // Not every mpirun names its job, so this may be what a killed job left. Rank 0 will replace
                        // it.
                        failure = e;
                    }
                    Daemons.sleep(POLL_MILLIS);
                }
                throw failure;
            }
        });
    }

    /** NFS remembers for a while that a name is missing, but checks again when the directory is opened. */
    private Optional<String> read() {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.anyMatch(file::equals) ? Optional.of(Files.readString(file)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Ends the other tasks, if task 0 has found that there is nothing for them to do and they still wait. */
    void dismiss() {
        if (invited) {
            return;
        }
        try (RankGroup group = group(new Watchdog(Timeout.fromEnvironment()))) {
            group.gather();
        } catch (RunFailure e) {
            System.err.println("warning: " + e.getMessage());
        }
    }

    @Override
    boolean onOneHost() {
        return tasks.onOneHost();
    }

    @Override
    String describe(int rank) {
        return "rank " + rank;
    }

    @Override
    void invite(Invitation invitation, Consumer<Exit> ended) {
        invited = true;
        try {
            madeDirectory = !Files.isDirectory(directory);
            if (madeDirectory) {
                Files.createDirectories(directory);
            }
            Path draft = Files.createTempFile(
                    directory,
                    ".draft-",
                    "",
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            Files.writeString(draft, (onOneHost() ? invitation : invitation.at(HostNames.advertised())).line());
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new RunFailure("cannot write to " + directory + ": " + e.getMessage(), e);
        }
    }

    @Override
    void clear() {
        file.toFile().delete();
        if (madeDirectory) {
            directory.toFile().delete();
        }
    }
}
