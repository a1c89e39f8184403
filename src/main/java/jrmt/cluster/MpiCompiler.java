package jrmt.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jrmt.data.CacheDirectory;

/**
 * An MPI library's C compiler, and the binding that it builds. A machine may have several libraries, and a binding to the
 * wrong one would make each task a run of its own. So the compiler is chosen to match what started the tasks.
 *
 * @param recipe what the compiler says that it runs, which names its library
 */
record MpiCompiler(Path path, Family family, String recipe) {
    static final String VARIABLE = "JRMT_MPICC";

    private static final String SOURCE = "binding.c";
    private static final List<String> NAMES = List.of("mpicc", "mpicc.openmpi", "mpicc.mpich");
    private static final int BUILD_SECONDS = 120;
    private static final int NAME_BYTES = 8;

    /** How a library's ranks find each other. Intel MPI, MVAPICH and Cray's MPI descend from MPICH. */
    enum Family {
        OPEN_MPI("Open MPI"),
        MPICH("MPICH");

        private final String title;

        Family(String title) {
            this.title = title;
        }
    }

    /** The one that JRMT_MPICC names, or else the first on the PATH that is of the family, if one is wanted. */
    static MpiCompiler find(Optional<Family> wanted) throws MpiUnavailable {
        String named = System.getenv().getOrDefault(VARIABLE, "").strip();
        if (!named.isEmpty()) {
            return at(Programs.find(named)
                    .orElseThrow(() -> new MpiUnavailable(VARIABLE + " names " + named + ", which is not a program")));
        }
        for (String name : NAMES) {
            Optional<Path> path = Programs.find(name);
            if (path.isPresent()) {
                MpiCompiler compiler = at(path.get());
                if (wanted.isEmpty() || wanted.get() == compiler.family) {
                    return compiler;
                }
            }
        }
        throw new MpiUnavailable(
                "no mpicc" + wanted.map(family -> " of " + family.title).orElse("")
                        + " is on the PATH (load the MPI module, or set " + VARIABLE + ")");
    }

    private static MpiCompiler at(Path path) throws MpiUnavailable {
        boolean openMpi = run(path, "--showme:version").output().contains("Open MPI");
        return new MpiCompiler(
                path,
                openMpi ? Family.OPEN_MPI : Family.MPICH,
                run(path, "-show").output());
    }

    private static Programs.Result run(Path path, String... arguments) throws MpiUnavailable {
        try {
            return Programs.run(path, List.of(arguments), BUILD_SECONDS);
        } catch (IOException e) {
            throw new MpiUnavailable(path + " failed: " + e.getMessage());
        }
    }

    /** The mpirun that was installed with this compiler. */
    Path mpirun() throws MpiUnavailable {
        String name = String.valueOf(path.getFileName());
        String suffix = name.contains(".") ? name.substring(name.indexOf('.')) : "";
        return Stream.of("mpirun", "mpiexec")
                .map(starter -> path.resolveSibling(starter + suffix))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new MpiUnavailable("there is no mpirun beside " + path));
    }

    /** Loads the binding into this process. Without a cache that can be written, each process builds its own. */
    void load() throws MpiUnavailable {
        try {
            if (buildIntoCache()) {
                System.load(cached().toString());
                return;
            }
            Path scratch = Files.createTempDirectory("jrmt-mpi-");
            try {
                compile(scratch.resolve(fileName()));
                System.load(scratch.resolve(fileName()).toString());
            } finally {
                Cleanup.delete(scratch.toFile());
            }
        } catch (IOException | UnsatisfiedLinkError e) {
            throw new MpiUnavailable("the binding that " + path + " builds does not load: " + e.getMessage());
        }
    }

    private Path cached() {
        return CacheDirectory.path().resolve("mpi").resolve(fileName());
    }

    /** Whether the cache now holds the binding. One rank builds it while the others wait, where there are locks. */
    boolean buildIntoCache() throws MpiUnavailable {
        Path binding = cached();
        if (Files.exists(binding)) {
            return true;
        }
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(binding.resolveSibling("")).resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            lockIfPossible(lock);
            if (!Files.exists(binding)) {
                compile(binding);
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @SuppressWarnings("EmptyCatch")
    private static void lockIfPossible(FileChannel file) {
        try {
            file.lock();
        } catch (IOException ignored) {
            // Each rank then builds the same file, and renames it into place whole.
        }
    }

    private void compile(Path binding) throws IOException, MpiUnavailable {
        Path work = Files.createTempDirectory(binding.resolveSibling(""), "building-");
        try {
            Path source = Files.write(work.resolve(SOURCE), source());
            Path built = work.resolve("binding.so");
            Programs.Result result = run(
                    path, "-std=gnu99", "-O2", "-shared", "-fPIC", "-o", built.toString(), source.toString(), "-ldl");
            if (result.status() != 0) {
                throw new MpiUnavailable(path + " cannot build jrmt's binding: "
                        + result.output()
                                .lines()
                                .filter(line -> !line.isBlank())
                                .limit(3)
                                .collect(Collectors.joining(" ")));
            }
            if (!Files.exists(binding)) {
                Files.move(built, binding, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Cleanup.delete(work.toFile());
        }
    }

    /** A new source, library or kind of processor gets a new file, so none is replaced under a running job. */
    private String fileName() {
        try {
            MessageDigest hash = MessageDigest.getInstance("SHA-256");
            hash.update(source());
            hash.update((path + recipe + path.toFile().lastModified()).getBytes(StandardCharsets.UTF_8));
            return System.getProperty("os.arch") + "-" + HexFormat.of().formatHex(hash.digest(), 0, NAME_BYTES) + ".so";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] source() {
        try (InputStream in = Objects.requireNonNull(MpiCompiler.class.getResourceAsStream(SOURCE))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
