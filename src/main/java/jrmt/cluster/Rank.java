package jrmt.cluster;

import java.util.Map;

/**
 * One process's place in a run.
 *
 * @param indexOnHost counts the ranks on this host from 0, in their order; the first host's include rank 0
 */
public record Rank(Transport transport, int indexOnHost, int ranksOnHost) {
    public static Rank alone() {
        return new Rank(Transport.alone(), 0, 1);
    }

    /** This rank's share of the CPUs that the machine, its control groups or Slurm grant. */
    public int grantedCpus() {
        return grantedCpus(Runtime.getRuntime().availableProcessors(), System.getenv());
    }

    int grantedCpus(int visible, Map<String, String> environment) {
        int onNode = SlurmStep.number(environment, "SLURM_CPUS_ON_NODE", visible);
        int tasks = SlurmStep.number(environment, SlurmStep.TASKS, 0);
        if (tasks > 1) {
            // A task may be bound to its own CPUs already, so those that it sees are not divided again.
            int perTask = SlurmStep.number(environment, "SLURM_CPUS_PER_TASK", onNode / ranksOnHost);
            return Math.max(1, Math.min(visible, perTask));
        }
        return Math.max(1, Math.min(visible, onNode) / ranksOnHost);
    }
}
