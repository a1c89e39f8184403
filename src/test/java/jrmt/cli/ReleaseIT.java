package jrmt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jrmt.cluster.Child;
import jrmt.cluster.Namespace;
import jrmt.cluster.Needs;
import jrmt.run.Commands;
import jrmt.store.ResultStore;
import jrmt.store.Version;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two ways in which users get jrmt, each in a path with spaces, outside the checkout. */
class ReleaseIT {
    /** The paper's Table I at 1e14 W/cm², from an independent solver in spheroidal coordinates. */
    private static final double YIELD = 2.332965e-4;

    private static final String MAIN_JOB = "inputs/h2plus-40ev.toml";

    @TempDir
    static Path temporary;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path archive = Path.of("target", "jrmt-" + Version.text() + ".tar.gz");
        Needs.that(Files.exists(archive), "the release archive, which -Dquick leaves out");
        Path place = Files.createDirectory(temporary.resolve("my software"));
        Child.output("tar", "-xzf", archive.toString(), "-C", place.toString());
        home = place.resolve("jrmt-" + Version.text());
    }

    private static Map<String, String> environment(String... pairs) {
        Map<String, String> environment =
                new HashMap<>(Map.of("JRMT_CACHE", temporary.resolve("a cache").toString()));
        for (int i = 0; i < pairs.length; i += 2) {
            environment.put(pairs[i], pairs[i + 1]);
        }
        return environment;
    }

    /** The JDKs of this machine, by their major version. */
    private static Optional<Path> jdk(int version) throws IOException {
        if (Runtime.version().feature() == version) {
            return Optional.of(Path.of(System.getProperty("java.home")));
        }
        try (Stream<Path> all =
                Files.isDirectory(Path.of("/usr/lib/jvm")) ? Files.list(Path.of("/usr/lib/jvm")) : Stream.empty()) {
            return all.filter(path ->
                            path.toString().contains("-" + version + "-") && Files.exists(path.resolve("bin/java")))
                    .findFirst();
        }
    }

    private static void assertIsTheMainJob(Path out) {
        assertEquals(YIELD, ResultStore.read(out).results().summary().get("ionization_yield"), 1e-3 * YIELD);
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void theArchiveRunsTheMainJobWithoutANetwork(int version) throws IOException {
        Optional<Path> jdk = jdk(version);
        Needs.that(jdk.isPresent(), "a JDK " + version + " under /usr/lib/jvm");
        Path out = temporary.resolve("résultat " + version);
        Path classes = temporary.resolve("classes-" + version);
        Path link = Files.createSymbolicLink(temporary.resolve("link-" + version), home.resolve("jrmt"));
        String printed;
        try (Namespace offline = new Namespace()) {
            printed = Child.output(
                    offline.inside(List.of(
                            "env",
                            "-C",
                            temporary.toString(),
                            link.toString(),
                            "run",
                            home.resolve(MAIN_JOB).toString(),
                            "--out",
                            out.toString(),
                            "--set",
                            "target.initial_state=1sσg")),
                    environment(
                            "JAVA_HOME",
                            jdk.orElseThrow().toString(),
                            "LC_ALL",
                            "C",
                            "JRMT_JAVA_OPTS",
                            "-Duser.language=tr -Duser.country=TR -Xlog:class+load:file=" + classes));
        }
        assertIsTheMainJob(out);
        Commands.assertSays(printed, "ionization_yield    2.33");
        assertFalse(printed.toLowerCase(Locale.ROOT).contains("warning"), printed);
        Commands.assertSays(Files.readString(classes), "jdk.incubator.vector.DoubleVector source: shared objects file");
    }

    @Test
    void theArchiveKeepsToWhatSlurmGrants() {
        Map<String, String> grant =
                environment("SLURM_CPUS_PER_TASK", "1", "SLURM_CPUS_ON_NODE", "1", "SLURM_MEM_PER_CPU", "1200");
        String launcher = home.resolve("jrmt").toString();
        String input = home.resolve(MAIN_JOB).toString();
        String out = temporary.resolve("granted").toString();
        try (Child child =
                new Child(List.of(launcher, "run", input, "--out", out, "--set", "numerics.outer_radius=9e5"), grant)) {
            child.expect(2, "numerics.outer_radius", "Java may use 94");
        }
        try (Child child = new Child(List.of(launcher, "run", input, "--out", out, "--stop-at", "0.1"), grant)) {
            child.expect(75, "on 1 thread");
        }
    }

    @Test
    void theArchiveCompletesCommandsInBash() {
        String script =
                "source \"$1\"; COMP_WORDS=(jrmt conv); COMP_CWORD=1; COMP_LINE='jrmt conv'; _complete_jrmt; echo \"${COMPREPLY[@]}\"";
        assertEquals(
                "converge",
                Child.output(
                                "bash",
                                "-c",
                                script,
                                "bash",
                                home.resolve("jrmt-completion.bash").toString())
                        .strip());
    }

    @Test
    void aFreshCloneRunsFromAnotherDirectoryAndBuildsOnceThoughTwoStartTogether() throws IOException {
        Needs.command("git rev-parse HEAD && command -v mvn", "a git checkout, and Maven");
        Path clone = temporary.resolve("a fresh clone");
        Child.output(
                "git", "clone", "--quiet", Path.of("").toAbsolutePath().toUri().toString(), clone.toString());
        Path elsewhere = Files.createDirectory(temporary.resolve("elsewhere"));
        String launcher = clone.resolve("jrmt").toString();
        String input = clone.resolve(MAIN_JOB).toString();
        try (Child run = new Child(List.of("env", "-C", elsewhere.toString(), launcher, "run", input), environment());
                Child check = new Child(
                        List.of("env", "-C", elsewhere.toString(), launcher, "check", input), environment())) {
            String printed = run.expect(0) + check.expect(0);
            assertEquals(
                    1,
                    printed.lines().filter(line -> line.startsWith("Building")).count(),
                    printed);
        }
        assertIsTheMainJob(elsewhere.resolve("runs/h2plus-40ev"));
    }
}
