package jrmt.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jrmt.data.RunFailure;

/**
 * The tasks of one srun, each of which runs the same command. Task 0 leaves the invitation in the run's directory, in a
 * file that only its owner can read.
 */
public final class SlurmStep extends Launch {
    static final String TASKS = "SLURM_STEP_NUM_TASKS";

    private static final int POLL_MILLIS = 100;

    private final Map<String, String> environment;
    private final Path directory;
    private final Path file;
    private boolean madeDirectory;
    private boolean invited;

    private SlurmStep(Map<String, String> environment, Path directory) {
        this.environment = environment;
        this.directory = directory;
        file = directory.resolve(".invitation-" + number(environment, "SLURM_JOB_ID", 0) + "-"
                + number(environment, "SLURM_RESTART_COUNT", 0) + "-" + number(environment, "SLURM_STEP_ID", 0));
    }

    /** The step that this process is a task of, if that has several. They all must see the directory. */
    public static Optional<SlurmStep> current(Path directory) {
        Map<String, String> environment = System.getenv();
        return number(environment, TASKS, 1) > 1
                ? Optional.of(new SlurmStep(environment, directory))
                : Optional.empty();
    }

    static int number(Map<String, String> environment, String name, int otherwise) {
        try {
            String text = environment.get(name);
            return text == null ? otherwise : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    public int rank() {
        return number(environment, "SLURM_PROCID", 0);
    }

    @Override
    public int size() {
        return number(environment, TASKS, 1);
    }

    /** Turns a task other than 0 into a rank that does what rank 0 asks, and then ends the process. */
    public void serve() {
        Worker.serve(rank(), this::awaitInvitation);
    }

    private Invitation awaitInvitation() throws IOException {
        Patience patience = Patience.fromEnvironment().forJoining();
        for (int waited = 0; waited < patience.seconds() * (1000 / POLL_MILLIS); waited++) {
            if (listed()) {
                return Invitation.parse(Files.readString(file));
            }
            Daemons.sleep(POLL_MILLIS);
        }
        throw new IOException("rank 0 left no invitation in " + directory + " within " + patience.seconds()
                + " s. Every node must see that directory");
    }

    /** NFS remembers for a while that a name is missing, but checks again when the directory is opened. */
    private boolean listed() {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.anyMatch(file::equals);
        } catch (IOException e) {
            return false;
        }
    }

    boolean hasInvited() {
        return invited;
    }

    @Override
    boolean onOneHost() {
        return number(environment, "SLURM_STEP_NUM_NODES", 2) == 1;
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
