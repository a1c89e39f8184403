package jrmt.cli;

import static jrmt.run.Commands.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import jrmt.cluster.Child;
import jrmt.cluster.EchoJava;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the launcher decides, seen through a Java that prints its arguments. SlurmIT does the same under Slurm. */
class LauncherTest {
    @TempDir
    private Path home;

    private Path launcher;

    @BeforeEach
    void install() throws IOException {
        launcher = EchoJava.install(home);
    }

    private Map<String, String> environment(String assignments) {
        Map<String, String> environment = new HashMap<>(Map.of(
                "JAVA_HOME", home.toString(),
                "JRMT_CACHE", home.resolve("cache").toString(),
                "PATH", home.resolve("bin") + ":" + System.getenv("PATH")));
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(assignments)
                .results()
                .forEach(pair -> environment.put(pair.group(1), pair.group(2)));
        return environment;
    }

    private String launch(String assignments) {
        return Child.output(List.of(launcher.toString(), "--version"), environment(assignments));
    }

    /** The heap is nine tenths of what is left of a task's share after 200 MB. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SLURM_MEM_PER_NODE=9600 SLURM_STEP_TASKS_PER_NODE=2(x3),8,1 SLURM_NODEID=2 | 4140
            SLURM_MEM_PER_NODE=9600 SLURM_STEP_TASKS_PER_NODE=2(x3),8,1 SLURM_NODEID=3 | 900
            SLURM_MEM_PER_NODE=9600 SLURM_STEP_TASKS_PER_NODE=2(x3),8,1 SLURM_NODEID=4 | 8460
            SLURM_MEM_PER_NODE=9600 SLURM_TASKS_PER_NODE=8 SLURM_NODEID=0              | 8460
            SLURM_MEM_PER_NODE=9600 SLURM_STEP_TASKS_PER_NODE=1 OMPI_COMM_WORLD_LOCAL_SIZE=8 | 900
            SLURM_MEM_PER_CPU=600 SLURM_CPUS_ON_NODE=16 MPI_LOCALNRANKS=8              | 900
            """)
    void theHeapIsThisTasksShareOfItsNode(String assignments, int megabytes) {
        assertSays(launch(assignments), " -Xmx" + megabytes + "m ");
    }

    @Test
    void macOsGetsNoFlagThatOnlyLinuxKnows() throws IOException {
        assertSays(launch(""), "UseTransparentHugePages");
        EchoJava.script(home.resolve("bin/uname"), "echo Darwin");
        assertFalse(launch("").contains("UseTransparentHugePages"));
    }

    @Test
    void aRebuildLeavesTheFilesOfRunningJobsAloneAndRemovesTheRest() throws IOException {
        Files.createDirectories(home.resolve("src/main"));
        EchoJava.script(home.resolve("bin/mvn"), "mkdir -p target/lib; date +%N >target/jrmt.jar");
        EchoJava.script(home.resolve("bin/java"), "echo \"$*\"; case $* in *linger) read line;; esac");
        Path onThisMachine = rebuild("");
        try (Child running = new Child(List.of(launcher.toString(), "linger"), environment(""))) {
            running.awaitPrinted("linger");
            String content = Files.readString(onThisMachine);
            Path onAnotherNode = rebuild("SLURM_JOB_ID=7");
            Path unused = rebuild("");
            rebuild("");
            assertNotEquals(content, Files.readString(rebuild("")));

            assertEquals(content, Files.readString(onThisMachine));
            assertTrue(Files.exists(onAnotherNode));
            assertFalse(Files.exists(unused));
        }
    }

    /** Changes the source, and gives the jar that the launcher then starts. */
    private Path rebuild(String assignments) throws IOException {
        LockSupport.parkNanos(20_000_000);
        Files.writeString(home.resolve("pom.xml"), "changed");
        LockSupport.parkNanos(20_000_000);
        return Path.of(launch(assignments).replaceFirst("(?s).* -cp (\\S+) .*", "$1"));
    }
}
