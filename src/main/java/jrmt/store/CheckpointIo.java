package jrmt.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import jrmt.data.RunFailure;

/** Files that are either whole on the disk or absent. */
final class CheckpointIo {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final long NEARLY_FULL_BYTES = 1 << 16;

    private CheckpointIo() {}

    interface Content {
        void writeTo(Path draft) throws IOException;
    }

    /** Writes under another name, syncs and renames. */
    static void write(Path file, Content content) {
        Path draft = file.resolveSibling(file.getFileName().toString().concat(".tmp"));
        try {
            content.writeTo(draft);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | RuntimeException e) {
            RunFailure failure = failure(file, e);
            draft.toFile().delete();
            throw failure;
        }
        syncDirectory(file.resolveSibling("."));
    }

    @SuppressWarnings("EmptyCatch")
    private static void syncDirectory(Path directory) {
        try (FileChannel channel = FileChannel.open(directory, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException ignored) {
            // Some network file systems refuse this, and make a rename durable by themselves.
        }
    }

    static RunFailure failure(Path file, Exception thrown) {
        Throwable root = thrown;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String cause =
                root instanceof FileSystemException || root.getMessage() == null ? root.toString() : root.getMessage();
        // The system's own words depend on the locale, so the free space is looked at too.
        boolean full = cause.contains("No space left")
                || cause.contains("quota exceeded")
                || (Files.isDirectory(file.resolveSibling("."))
                        && file.resolveSibling(".").toFile().getUsableSpace() < NEARLY_FULL_BYTES);
        return new RunFailure(
                "cannot write " + file + ": " + (full ? "the disk is full (" + cause + ")" : cause), thrown);
    }

    static String hash(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                digest.update(buffer, 0, count);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
