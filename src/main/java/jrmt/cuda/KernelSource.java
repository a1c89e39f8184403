package jrmt.cuda;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jrmt.math.Stencil;
import jrmt.outer.RadialGrid;
import jrmt.physics.Axis;

/** The kernels' text, and the constants that it shares with the Java side. */
final class KernelSource {
    static final String NAME = "slab.cu";

    /** The threads of a full block. */
    static final int THREADS = 256;

    private KernelSource() {}

    static String text() {
        try (InputStream stream = Objects.requireNonNull(KernelSource.class.getResourceAsStream(NAME))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> constants() {
        return List.of(
                "-DREACH=" + Stencil.REACH,
                "-DGRANULE=" + RadialGrid.GRANULE,
                "-DTHREADS=" + THREADS,
                "-DAXES=" + Axis.COUNT);
    }

    /** What NVRTC and nvcc are both told. They make machine code, since a driver refuses PTX newer than itself. */
    static List<String> options(int architecture) {
        List<String> options = new ArrayList<>(List.of("--gpu-architecture=sm_" + architecture, "--std=c++17"));
        options.addAll(constants());
        return options;
    }

    /** The line of a compiler's output that says most. */
    static String complaint(String output) {
        return output.lines()
                .filter(line -> line.contains("error") || line.contains("fatal"))
                .findFirst()
                .orElse(output.lines().findFirst().orElse("it gave no reason"))
                .strip();
    }
}
