package jrmt.cluster;

import java.nio.file.Path;
import java.util.Optional;

/** The tasks of one srun, each of which runs the same command, joined by sockets. {@link Ranks} does this and more. */
public final class SlurmStep extends Launch {
    private final Tasks tasks;
    private final TaskLaunch launch;

    private SlurmStep(Tasks tasks, Path directory) {
        this.tasks = tasks;
        launch = new TaskLaunch(tasks, directory);
    }

    /** The step that this process is a task of, if that has several. They all must see the directory. */
    public static Optional<SlurmStep> current(Path directory) {
        Tasks tasks = Tasks.ofSrun(System.getenv());
        return tasks.size() > 1 ? Optional.of(new SlurmStep(tasks, directory)) : Optional.empty();
    }

    public int rank() {
        return tasks.rank();
    }

    @Override
    public int size() {
        return tasks.size();
    }

    /** Turns a task other than 0 into a rank that does what rank 0 asks, and then ends the process. */
    public void serve() {
        launch.serve();
    }

    void dismiss() {
        launch.dismiss();
    }

    @Override
    RankGroup group(Watchdog watchdog) {
        return launch.group(watchdog);
    }
}
