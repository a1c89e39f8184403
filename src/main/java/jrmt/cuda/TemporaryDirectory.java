package jrmt.cuda;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary directory, without subdirectories, that only this process uses. */
record TemporaryDirectory(Path path) implements AutoCloseable {
    static TemporaryDirectory create() {
        Path parent = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            return new TemporaryDirectory(Files.createTempDirectory(parent, "jrmt-cuda-"));
        } catch (IOException e) {
            throw new GpuUnavailable("cannot make a temporary directory in " + parent, e);
        }
    }

    @Override
    public void close() {
        File[] files = path.toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            remove(file);
        }
        remove(path.toFile());
    }

    private static void remove(File file) {
        if (!file.delete()) {
            file.deleteOnExit();
        }
    }
}
