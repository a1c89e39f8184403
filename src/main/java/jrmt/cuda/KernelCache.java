package jrmt.cuda;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import jrmt.data.CacheDirectory;

/**
 * The compiled kernels for one source, architecture and driver. The file begins with the hash of the rest, because the
 * driver takes code without its length and would read past the end of a cut file.
 */
final class KernelCache {
    private static final int HASH_BYTES = 32;
    private static final int NAME_BYTES = 8;

    private final Path directory;
    private final Path file;

    KernelCache(Path directory, int architecture, String cudaVersion) {
        this.directory = directory;
        String identity = KernelSource.text() + KernelSource.options(architecture) + cudaVersion;
        String digits = HexFormat.of().formatHex(hash(identity.getBytes(StandardCharsets.UTF_8)), 0, NAME_BYTES);
        file = directory.resolve("sm_" + architecture + "-" + digits + ".kernels");
    }

    /** Within the launcher's cache. */
    static Path usualDirectory() {
        return CacheDirectory.path().resolve("cuda");
    }

    Optional<byte[]> read() {
        try {
            byte[] content = Files.readAllBytes(file);
            byte[] code = Arrays.copyOfRange(content, Math.min(HASH_BYTES, content.length), content.length);
            return Arrays.equals(hash(code), Arrays.copyOf(content, HASH_BYTES)) ? Optional.of(code) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Several ranks may write at once, so each renames a whole file into place. */
    void write(byte[] code) throws IOException {
        Files.createDirectories(directory);
        Path partial = Files.createTempFile(directory, "partial-", "");
        try {
            Files.write(partial, hash(code));
            Files.write(partial, code, StandardOpenOption.APPEND);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static byte[] hash(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
