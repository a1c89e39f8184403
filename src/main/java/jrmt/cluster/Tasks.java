package jrmt.cluster;

import java.util.Map;
import java.util.Optional;

/**
 * The copies of one command that mpirun or srun has started, as this one's environment describes them.
 *
 * @param starter "mpirun" or "srun"
 * @param family the kind of MPI library that the starter has prepared them for, if any
 * @param job tells these tasks from those of other starts, as far as the starter says
 */
record Tasks(String starter, int rank, int size, boolean onOneHost, Optional<MpiCompiler.Family> family, String job) {
    static final String SLURM_TASKS = "SLURM_STEP_NUM_TASKS";

    /** Empty for a single task. mpirun counts first, because within an allocation it starts its own helpers by srun. */
    static Optional<Tasks> of(Map<String, String> environment) {
        Tasks tasks;
        if (environment.containsKey("OMPI_COMM_WORLD_SIZE")) {
            tasks = ofMpirun(
                    environment, "OMPI_COMM_WORLD_", "OMPI_COMM_WORLD_LOCAL_SIZE", MpiCompiler.Family.OPEN_MPI);
        } else if (environment.containsKey("PMI_SIZE")
                && (environment.containsKey("MPI_LOCALNRANKS") || !environment.containsKey(SLURM_TASKS))) {
            tasks = ofMpirun(environment, "PMI_", "MPI_LOCALNRANKS", MpiCompiler.Family.MPICH);
        } else {
            tasks = ofSrun(environment);
        }
        return tasks.size > 1 ? Optional.of(tasks) : Optional.empty();
    }

    private static Tasks ofMpirun(
            Map<String, String> environment, String prefix, String onHost, MpiCompiler.Family family) {
        int size = number(environment, prefix + "SIZE", 1);
        return new Tasks(
                "mpirun",
                number(environment, prefix + "RANK", 0),
                size,
                number(environment, onHost, 0) == size,
                Optional.of(family),
                "mpirun" + environment.getOrDefault("PMIX_NAMESPACE", "").replaceAll("\\W", "-"));
    }

    /** Open MPI finds its ranks through PMIx, and MPICH through PMI. */
    static Tasks ofSrun(Map<String, String> environment) {
        Optional<MpiCompiler.Family> family = environment.containsKey("PMIX_RANK")
                ? Optional.of(MpiCompiler.Family.OPEN_MPI)
                : Optional.of(MpiCompiler.Family.MPICH).filter(mpich -> environment.containsKey("PMI_RANK"));
        return new Tasks(
                "srun",
                number(environment, "SLURM_PROCID", 0),
                number(environment, SLURM_TASKS, 1),
                number(environment, "SLURM_STEP_NUM_NODES", 2) == 1,
                family,
                number(environment, "SLURM_JOB_ID", 0) + "-" + number(environment, "SLURM_RESTART_COUNT", 0) + "-"
                        + number(environment, "SLURM_STEP_ID", 0));
    }

    static int number(Map<String, String> environment, String name, int otherwise) {
        try {
            String text = environment.get(name);
            return text == null ? otherwise : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }
}
