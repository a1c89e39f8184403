package jrmt.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jrmt.data.RunFailure;

/** A java.io.tmpdir for this rank alone. Ranks that share one overwrite each other's unpacked JCuda library. */
final class PrivateTemp implements AutoCloseable {
    static final String PROPERTY = "java.io.tmpdir";

    private final String shared = System.getProperty(PROPERTY);
    private final Path directory;

    PrivateTemp() {
        try {
            directory = Files.createTempDirectory(Path.of(shared), "jrmt-rank-");
        } catch (IOException e) {
            throw new RunFailure("cannot make a temporary directory in " + shared + ": " + e, e);
        }
        System.setProperty(PROPERTY, directory.toString());
    }

    @Override
    public void close() {
        System.setProperty(PROPERTY, shared);
        Cleanup.delete(directory.toFile());
    }
}
