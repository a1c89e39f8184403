package jrmt.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A network with nothing but loopback, and mounts of its own, in which the open ports of MPJ and Slurm harm nobody. */
public final class Namespace implements AutoCloseable {
    private final Child holder;

    public Namespace() {
        Needs.command("unshare --net --mount ip link set lo up", "the right to make namespaces, and iproute2");
        holder = new Child(
                List.of("unshare", "--net", "--mount", "sh", "-c", "ip link set lo up && echo ready && read line"),
                Map.of());
        holder.awaitPrinted("ready");
    }

    public long pid() {
        return holder.rank(0).pid();
    }

    /** The command, to be run inside. It takes the place of nsenter, so it has the id of the process started. */
    public List<String> inside(List<String> command) {
        List<String> all = new ArrayList<>(List.of("nsenter", "--target", Long.toString(pid()), "--net", "--mount"));
        all.add("--wd=" + System.getProperty("user.dir"));
        all.addAll(command);
        return all;
    }

    public String run(String... command) {
        return Child.output(inside(List.of(command)), Map.of());
    }

    /** Joins two namespaces by a cable whose ends are called "cable". */
    public void connect(String ownAddress, Namespace other, String otherAddress) {
        run("ip", "link", "add", "cable", "type", "veth", "peer", "name", "cable", "netns", Long.toString(other.pid()));
        plugIn(ownAddress);
        other.plugIn(otherAddress);
    }

    private void plugIn(String address) {
        run("ip", "address", "add", address + "/24", "dev", "cable");
        run("ip", "link", "set", "cable", "up");
    }

    @Override
    public void close() {
        holder.close();
    }
}
