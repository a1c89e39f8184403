package jrmt.cluster;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/** Tidying up, where a failure must not hide the reason for which a run ends. */
final class Cleanup {
    private Cleanup() {}

    @SuppressWarnings("EmptyCatch")
    static void close(Closeable resource) {
        try {
            resource.close();
        } catch (IOException ignored) {
            // The descriptor is released all the same.
        }
    }

    /** Removes a file, or a directory with all in it, following no link. */
    static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
