package jrmt.cuda;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Compiles the kernels by the CUDA toolkit's compiler, of any version that knows the card. */
final class Nvcc {
    private static final int TIMEOUT_SECONDS = 120;

    private Nvcc() {}

    /** The one under CUDA_HOME, or else the first on the PATH. */
    static Optional<Path> find() {
        List<Path> candidates = new ArrayList<>();
        String home = System.getenv("CUDA_HOME");
        if (home != null && !home.isEmpty()) {
            candidates.add(Path.of(home, "bin", "nvcc"));
        }
        for (String directory : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            if (!directory.isEmpty()) {
                candidates.add(Path.of(directory, "nvcc"));
            }
        }
        return candidates.stream().filter(Files::isExecutable).findFirst().map(Path::toAbsolutePath);
    }

    static byte[] compile(int architecture) {
        Path nvcc = find().orElseThrow(() -> new GpuUnavailable("no nvcc was found (under CUDA_HOME or on the PATH)"));
        try (TemporaryDirectory scratch = TemporaryDirectory.create()) {
            Files.writeString(scratch.path().resolve(KernelSource.NAME), KernelSource.text());
            List<String> command = new ArrayList<>(List.of(nvcc.toString(), "--cubin", "--output-file=slab.cubin"));
            command.addAll(KernelSource.options(architecture));
            command.add(KernelSource.NAME);
            run(command, scratch.path());
            return Files.readAllBytes(scratch.path().resolve("slab.cubin"));
        } catch (IOException e) {
            throw new GpuUnavailable(nvcc + " failed: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GpuUnavailable(nvcc + " was interrupted", e);
        }
    }

    private static void run(List<String> command, Path directory) throws IOException, InterruptedException {
        Path output = directory.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                throw new IOException("it did not end within " + TIMEOUT_SECONDS + " s");
            }
        } finally {
            process.destroyForcibly();
        }
        if (process.exitValue() != 0) {
            throw new IOException(
                    KernelSource.complaint(new String(Files.readAllBytes(output), StandardCharsets.UTF_8)));
        }
    }
}
