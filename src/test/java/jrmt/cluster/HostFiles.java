package jrmt.cluster;

import java.nio.file.Path;
import java.util.List;

/** Lets tests of other packages read a host file without looking up or contacting any host. */
public final class HostFiles {
    private HostFiles() {}

    public static List<String> read(Path file) {
        return HostFile.read(file).slots();
    }
}
