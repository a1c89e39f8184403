package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A copy of the launcher, installed with a Java that only prints its arguments. It shows what the launcher decides. */
public final class EchoJava {
    private EchoJava() {}

    /** Gives the launcher's path. JAVA_HOME must be the directory. */
    public static Path install(Path directory) throws IOException {
        Files.writeString(directory.resolve("release"), "JAVA_VERSION=\"17.0.1\"\n");
        script(directory.resolve("bin/java"), "echo \"task ${SLURM_PROCID:-} of ${SLURM_STEP_NUM_TASKS:-none}: $*\"");
        Files.createFile(directory.resolve("jrmt.jar"));
        return Files.copy(Path.of("jrmt"), directory.resolve("jrmt"), StandardCopyOption.COPY_ATTRIBUTES);
    }

    public static void script(Path file, String commands) throws IOException {
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, "#!/bin/sh\n" + commands + "\n")
                .toFile()
                .setExecutable(true));
    }
}
