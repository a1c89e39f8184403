package jrmt.run;

import static jrmt.run.Commands.assertSays;
import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jrmt.cluster.Child;
import jrmt.cluster.Namespace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Machines that lack something. */
class MachinesIT {
    @TempDir
    private Path directory;

    @Test
    void aProcessorWithoutFmaIsNamedAndGetsTheScalarKernels() {
        Path input = Inputs.write(directory, Inputs.TILTED);
        here(0, "run", input, "--out", directory, "--set", "numerics.kernel=scalar");
        List<String> run = List.of(
                "./jrmt",
                "run",
                input.toString(),
                "--out",
                directory.resolve("out").toString());
        assertSays(
                Child.output(run, Map.of("JRMT_JAVA_OPTS", "-XX:-UseFMA")),
                "warning: this processor has no fused multiply-add");
        Finished.in(directory).assertAgrees(directory.resolve("out"));
    }

    /** The box takes 400 MB on a CPU. With --device cuda it passes the check, and fails later for want of a driver. */
    @Test
    void theHeapNeedNotHoldWhatAGpuWould() {
        assumeFalse(Files.exists(Path.of("/dev/nvidiactl")), "this machine has a GPU");
        for (String device : List.of("cpu", "cuda")) {
            List<String> run = List.of(
                    "./jrmt",
                    "run",
                    Inputs.write(directory, Inputs.RESTLESS).toString(),
                    "--out",
                    directory.toString(),
                    "--set",
                    "numerics.grid_spacing=0.2",
                    "--set",
                    "numerics.outer_radius=5e5",
                    "--device",
                    device);
            try (Child child = new Child(run, Map.of("JRMT_JAVA_OPTS", "-Xmx300m"))) {
                child.expect(
                        device.equals("cpu") ? 2 : 1,
                        device.equals("cpu") ? "this run needs about" : "cannot use a GPU");
            }
        }
    }

    @Test
    void checkSaysWhenTheDiskIsTooSmall() {
        try (Namespace mounts = new Namespace()) {
            mounts.run("mount", "-t", "tmpfs", "-o", "size=1m", "small", directory.toString());
            assertSays(
                    mounts.run(
                            "./jrmt",
                            "check",
                            "inputs/hydrogen-800nm.toml",
                            "--out",
                            directory.resolve("a/b").toString()),
                    "warning: the disk cannot hold this run",
                    "1.05 MB are free");
        }
    }
}
