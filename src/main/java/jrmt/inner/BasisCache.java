package jrmt.inner;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import jrmt.math.Matrices;
import jrmt.outer.OuterHamiltonian;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the costly matrices of a contracted inner basis on disk, so that a scan's points, the tasks of a job array and a
 * resumed run build them once. A file's name is the hash of all that they depend on, the code included, and the file
 * ends in a checksum. The cache never fails a run: whatever cannot be read is built, and gives the same bits.
 */
@API(status = API.Status.INTERNAL)
public final class BasisCache {
    public static final BasisCache NONE = new BasisCache(null);

    /** Beyond this size the files that were used longest ago are deleted. H2+ at 40 bohr takes a twentieth of it. */
    private static final long MOST_BYTES = 1L << 30;

    private static final String SUFFIX = ".basis";
    private static final List<String> CODE = List.of(
            "inner/BasisCache",
            "inner/BlockArchive",
            "inner/BlockBuilder",
            "inner/BlochProblem",
            "inner/Contraction",
            "inner/CuspIntegrals",
            "inner/Metric",
            "inner/NuclearFunctions",
            "inner/Operators",
            "inner/PolarRule",
            "inner/Reduction",
            "inner/SplineSpace",
            "inner/States",
            "math/Stencil",
            "observe/BoundStates",
            "observe/TailBasis",
            "outer/OuterHamiltonian");

    private final @Nullable Path directory;

    public BasisCache(@Nullable Path directory) {
        this.directory = directory;
    }

    /** Within the launcher's cache. */
    public static BasisCache usual() {
        String own = System.getenv("JRMT_CACHE");
        if (own != null && !own.isEmpty()) {
            return new BasisCache(Path.of(own, "bases"));
        }
        String root = System.getenv("XDG_CACHE_HOME");
        Path caches =
                root == null || root.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(root);
        return new BasisCache(caches.resolve("jrmt").resolve("bases"));
    }

    /** The matrices of a basis that go by a name. Only a contracted basis is worth a file. */
    public List<double[][]> matrices(InnerSpec spec, String name, Supplier<List<double[][]>> builder) {
        if (directory == null || spec.options().contractionCut() == 0) {
            return builder.get();
        }
        Path file = directory.resolve(hash(spec, name) + SUFFIX);
        return read(file).orElseGet(() -> {
            List<double[][]> built = builder.get();
            write(directory, file, built);
            return built;
        });
    }

    private static String hash(InnerSpec spec, String name) {
        OuterHamiltonian outer = spec.outer();
        List<Object> identity = List.of(
                name,
                spec.scheme(),
                spec.knots(),
                List.of(spec.splineOrder(), spec.mixedWaves(), spec.cuspWaves(), spec.responseOrder()),
                spec.options().initial().terms().stream()
                        .map(term -> List.of(term.n(), term.l(), term.m()))
                        .toList(),
                List.of(
                        spec.options().contractionCut(),
                        outer.target().offset(),
                        outer.grid().spacing()),
                outer.truncation(),
                outer.channels().axes(),
                IntStream.range(0, outer.channels().size())
                        .mapToObj(outer.channels()::get)
                        .toList(),
                spec.knots().stream()
                        .map(knot -> Arrays.toString(outer.target().multipoles(4, 1e-3 + knot)))
                        .toList());
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(identity.toString().getBytes(StandardCharsets.UTF_8));
            for (String type : CODE) {
                try (InputStream code = BasisCache.class.getResourceAsStream("/jrmt/" + type + ".class")) {
                    digest.update(code == null ? new byte[0] : code.readAllBytes());
                }
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<List<double[][]>> read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            if (bytes.length < 2 * Long.BYTES || buffer.getLong(bytes.length - Long.BYTES) != checksum(bytes)) {
                return Optional.empty();
            }
            List<double[][]> matrices = new ArrayList<>();
            while (buffer.remaining() > Long.BYTES) {
                double[][] matrix = new double[buffer.getInt()][buffer.getInt()];
                for (double[] row : matrix) {
                    buffer.asDoubleBuffer().get(row);
                    buffer.position(buffer.position() + Double.BYTES * row.length);
                }
                matrices.add(matrix);
            }
            file.toFile().setLastModified(Instant.now().toEpochMilli());
            return Optional.of(matrices);
        } catch (IOException missingOrUnreadable) {
            return Optional.empty();
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, bytes.length - Long.BYTES);
        return sum.getValue();
    }

    /** Several jobs may write at once, so each renames a whole file into place. Returns whether that worked. */
    private static boolean write(Path directory, Path file, List<double[][]> matrices) {
        long size = Long.BYTES;
        for (double[][] matrix : matrices) {
            size += 2 * Integer.BYTES + (long) Double.BYTES * matrix.length * Matrices.columns(matrix);
        }
        if (size > MOST_BYTES / 4) {
            return false;
        }
        ByteBuffer buffer = ByteBuffer.allocate((int) size);
        for (double[][] matrix : matrices) {
            buffer.putInt(matrix.length).putInt(Matrices.columns(matrix));
            for (double[] row : matrix) {
                buffer.asDoubleBuffer().put(row);
                buffer.position(buffer.position() + Double.BYTES * row.length);
            }
        }
        buffer.putLong(checksum(buffer.array()));
        try {
            Files.createDirectories(directory);
            Path partial = Files.createTempFile(directory, "partial-", SUFFIX);
            try {
                Files.write(partial, buffer.array());
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
            trim(directory);
            return true;
        } catch (IOException fullOrReadOnly) {
            return false;
        }
    }

    private record Entry(Path file, FileTime used, long bytes) {}

    private static void trim(Path directory) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(SUFFIX)).toList()) {
                entries.add(new Entry(file, Files.getLastModifiedTime(file), Files.size(file)));
            }
        }
        entries.sort(Comparator.comparing(Entry::used).reversed());
        long total = 0;
        for (Entry entry : entries) {
            total += entry.bytes();
            if (total > MOST_BYTES) {
                Files.deleteIfExists(entry.file());
            }
        }
    }
}
