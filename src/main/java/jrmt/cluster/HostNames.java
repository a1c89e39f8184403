package jrmt.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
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
