package jrmt.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The two MPI libraries, as Debian names their programs. */
public enum MpiLibraries {
    OPEN_MPI("Open MPI", "openmpi", "pmix", List.of("--oversubscribe")),
    MPICH("MPICH", "mpich", "pmi2", List.of());

    /** Tests make their namespaces as root. They keep to shared memory, so the libraries open no port of their own. */
    public static final Map<String, String> ENVIRONMENT = Map.of(
            "OMPI_ALLOW_RUN_AS_ROOT", "1",
            "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1",
            "OMPI_MCA_pml", "ob1",
            "OMPI_MCA_btl", "self,vader",
            "UCX_TLS", "self,posix");

    private final String title;
    private final String suffix;
    private final String slurmPlugin;
    private final List<String> options;

    MpiLibraries(String title, String suffix, String slurmPlugin, List<String> options) {
        this.title = title;
        this.suffix = suffix;
        this.slurmPlugin = slurmPlugin;
        this.options = options;
    }

    public String title() {
        return title;
    }

    public String slurmPlugin() {
        return slurmPlugin;
    }

    public void require() {
        Needs.command("command -v mpirun." + suffix + " && command -v mpicc." + suffix, title + " with its mpicc");
    }

    /** Runs a command on some ranks, inside a namespace. */
    public Child start(Namespace network, int ranks, Map<String, String> more, List<String> command) {
        require();
        List<String> all = new ArrayList<>(List.of("mpirun." + suffix, "-np", Integer.toString(ranks)));
        all.addAll(options);
        all.addAll(command);
        Map<String, String> environment = new HashMap<>(ENVIRONMENT);
        environment.putAll(MpiLibrary.ENVIRONMENT);
        environment.putAll(more);
        return new Child(network.inside(all), environment);
    }

    /** The JVM of a rank, among the processes that an mpirun has started. */
    public static ProcessHandle rank(Child mpirun, int rank) {
        return mpirun.rank(0)
                .descendants()
                .filter(process -> Child.environment(process).stream()
                        .anyMatch(entry -> entry.matches("(PMI|OMPI_COMM_WORLD)_RANK=" + rank)))
                .findFirst()
                .orElseThrow();
    }
}
