package jrmt.cluster;

import java.util.Map;

/**
 * One process's place in a run.
 *
 * @param indexOnHost counts the ranks on this host from 0, in their order; the first host's include rank 0
 * @param ranksOnCpus the ranks on this host that are bound to the same CPUs, this one included
 */
public record Rank(Transport transport, int indexOnHost, int ranksOnHost, int ranksOnCpus) {
    /** For ranks that are not bound, and so share all the CPUs of their host. */
    public Rank(Transport transport, int indexOnHost, int ranksOnHost) {
        this(transport, indexOnHost, ranksOnHost, ranksOnHost);
    }

    public static Rank alone() {
        return new Rank(Transport.alone(), 0, 1);
    }

    /** This rank's share of the CPUs that the machine, its control groups or Slurm grant. */
    public int grantedCpus() {
        return grantedCpus(Runtime.getRuntime().availableProcessors(), System.getenv());
    }

    int grantedCpus(int visible, Map<String, String> environment) {
        int onNode = Tasks.number(environment, "SLURM_CPUS_ON_NODE", Integer.MAX_VALUE);
        if (Tasks.number(environment, Tasks.SLURM_TASKS, 0) > 1) {
            // Slurm says what a task may use, and it may be bound to those CPUs already.
            int even = Math.min(visible / ranksOnCpus, onNode / ranksOnHost);
            return Math.max(1, Math.min(visible, Tasks.number(environment, "SLURM_CPUS_PER_TASK", even)));
        }
        return Math.min(share(visible, ranksOnCpus), share(onNode, ranksOnHost));
    }

    /** Rank 0 gets what an even division leaves over, because every slab waits for the inner region. */
    private int share(int cpus, int ranks) {
        int even = Math.max(1, cpus / ranks);
        return transport.rank() == 0 ? Math.max(even, cpus - even * (ranks - 1)) : even;
    }
}
