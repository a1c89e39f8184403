package jrmt.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import jrmt.data.RunFailure;

/** What this machine is called, by itself and by others. */
final class HostNames {
    static final String LOCAL = "localhost";

    private HostNames() {}

    static String own() {
        Path kernel = Path.of("/proc/sys/kernel/hostname");
        try {
            return Files.isReadable(kernel)
                    ? Files.readAllLines(kernel).get(0)
                    : InetAddress.getLocalHost().getHostName();
        } catch (IOException e) {
            throw new RunFailure("cannot find this machine's name: " + e.getMessage(), e);
        }
    }

    /** This host, and the CPUs that this process is bound to if the system says. Ranks with the same text share them. */
    static String ownCpus() {
        try (Stream<String> status = Files.lines(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1)) {
            return own()
                    + status.filter(line -> line.startsWith("Cpus_allowed_list"))
                            .findFirst()
                            .orElse("");
        } catch (IOException e) {
            return own();
        }
    }

    /** MPJ Express looks this machine's name up as it starts, though it then uses the addresses that jrmt gives it. */
    static void requireOwnToResolve() {
        try {
            InetAddress.getLocalHost();
        } catch (UnknownHostException e) {
            throw new RunFailure(
                    "this machine's name, " + own() + ", does not resolve, which MPJ Express needs. Add it to"
                            + " /etc/hosts, or use the site's MPI library (--mpi native)",
                    e);
        }
    }

    /** The name or address under which other hosts reach this one. It also picks the network that the ranks use. */
    static String advertised() {
        String chosen = System.getenv("JRMT_ADDRESS");
        return chosen == null || chosen.isBlank() ? own() : chosen.strip();
    }

    static boolean isOwn(String host) {
        String own = own();
        return host.equalsIgnoreCase(LOCAL)
                || host.equals(InetAddress.getLoopbackAddress().getHostAddress())
                || host.equalsIgnoreCase(advertised())
                || host.equalsIgnoreCase(own)
                || host.equalsIgnoreCase(own.split("\\.", -1)[0]);
    }
}
