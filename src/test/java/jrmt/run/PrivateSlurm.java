package jrmt.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import jrmt.cluster.Child;
import jrmt.cluster.MpiLibraries;
import jrmt.cluster.Namespace;
import jrmt.cluster.Needs;

/** A real slurmctld and the slurmd of a large node and of a small one, with their own munge key, in a network that has only loopback. */
final class PrivateSlurm implements AutoCloseable {
    private static final String CONFIGURATION = """
            ClusterName=test
            SlurmctldHost=@HOST(127.0.0.1)
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            SlurmUser=root
            AuthInfo=socket=@DIR/munge.sock,cred_expire=5
            StateSaveLocation=@DIR/state
            SlurmdSpoolDir=@DIR/spool-%n
            SlurmctldPidFile=@DIR/slurmctld.pid
            SlurmdPidFile=@DIR/slurmd-%n.pid
            MailProg=/bin/true
            MpiDefault=none
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU_Memory
            DefMemPerCPU=1500
            SchedulerParameters=sched_interval=1,batch_sched_delay=0,bf_interval=1
            SlurmdParameters=config_overrides
            GresTypes=gpu
            NodeName=a NodeHostname=@HOST NodeAddr=127.0.0.1 Port=6820 CPUs=1 RealMemory=16000
            NodeName=b NodeHostname=@HOST NodeAddr=127.0.0.1 Port=6821 CPUs=32 RealMemory=16000 Gres=gpu:2
            PartitionName=all Nodes=b Default=YES State=UP
            PartitionName=both Nodes=a,b State=UP
            """;

    private final Namespace network;
    private final List<Child> daemons = new ArrayList<>();
    private final Path directory;

    PrivateSlurm(Path directory) {
        Needs.command(
                "for tool in slurmctld slurmd munged sbatch; do command -v $tool || exit; done",
                "Slurm (slurmctld, slurmd, slurm-client, munge)");
        this.directory = directory;
        network = new Namespace();
    }

    void start() throws IOException {
        // Slurm looks addresses up with AI_ADDRCONFIG, which does not count 127.0.0.1.
        network.run("ip", "address", "add", "127.0.0.2/8", "dev", "lo");
        String host = Child.output("hostname", "-s").strip();
        Files.createDirectories(directory.resolve("state"));
        Files.writeString(
                directory.resolve("slurm.conf"),
                CONFIGURATION.replace("@HOST", host).replace("@DIR", directory.toString()));
        Files.writeString(
                directory.resolve("gres.conf"),
                "NodeName=b Name=gpu File=/dev/null\nNodeName=b Name=gpu File=/dev/zero\n");
        byte[] secret = new byte[128];
        new SecureRandom().nextBytes(secret);
        Path key = Files.write(directory.resolve("munge.key"), secret);
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
        Path socket = directory.resolve("munge.sock");
        daemon(
                        "munged",
                        "--foreground",
                        "--force",
                        "--key-file=" + key,
                        "--socket=" + socket,
                        "--pid-file=" + directory.resolve("munge.pid"),
                        "--seed-file=" + directory.resolve("munge.seed"))
                .await("munge's socket", () -> Files.exists(socket));
        daemon("slurmctld", "-D").awaitPrinted("Running as primary controller");
        daemon("slurmd", "-D", "-N", "a");
        daemon("slurmd", "-D", "-N", "b")
                .await(
                        "idle nodes",
                        () -> run("sinfo", "-h", "-p", "both", "-o", "%t")
                                .strip()
                                .equals("idle"));
    }

    private Child daemon(String... command) {
        Child daemon = new Child(network.inside(List.of(command)), environment());
        daemons.add(0, daemon);
        return daemon;
    }

    private Map<String, String> environment() {
        Map<String, String> environment = new HashMap<>(MpiLibraries.ENVIRONMENT);
        environment.put("SLURM_CONF", directory.resolve("slurm.conf").toString());
        return environment;
    }

    Child start(String... command) {
        return new Child(network.inside(List.of(command)), environment());
    }

    String run(String... command) {
        return Child.output(network.inside(List.of(command)), environment());
    }

    /** All that runs in this Slurm's network. A step's daemon leaves its parent, so its tasks are nobody's descendants. */
    Stream<ProcessHandle> processes() {
        return ProcessHandle.allProcesses()
                .filter(process ->
                        Child.environment(process).contains("SLURM_CONF=" + directory.resolve("slurm.conf")));
    }

    /** Waits for something while the controller lives. */
    void await(String what, BooleanSupplier condition) {
        daemons.get(2).await(what, condition);
    }

    @Override
    public void close() {
        try {
            if (daemons.size() == 4) {
                run("scancel", "--user=root", "--quiet");
                await("an empty queue", () -> run("squeue", "-h").isBlank());
            }
        } finally {
            daemons.forEach(Child::close);
            network.close();
        }
    }
}
