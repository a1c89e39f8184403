package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real MPJ Express processes, in a network of their own. */
class ClusterIT {
    private static final Map<String, String> IMPATIENT = Map.of(Timeout.VARIABLE, "3");

    @AutoClose
    private final Namespace network = new Namespace();

    @BeforeAll
    static void needsMpj() {
        Needs.mpj();
    }

    private Child drill(Map<String, String> environment, String... arguments) {
        return new Child(network.inside(Child.java(Drill.class, List.of(arguments))), environment);
    }

    private Child idle(Map<String, String> environment) {
        Child child = drill(environment, "idle", "3");
        for (int rank = 0; rank < 3; rank++) {
            child.awaitPrinted("rank " + rank + " is at work");
        }
        return child;
    }

    @Test
    void oneProcessLeadsSeveralGroupsInTurnAndEachRankHasItsOwnPlace() {
        try (Child child = drill(Map.of(), "contract", "2", "3")) {
            child.expect(0, "rank 1 is 1 of 2, filter !*", "rank 0 is 0 of 3, filter !*", "rank 2 is 2 of 3");
            Set<Path> temporary = Pattern.compile("temp (.*)")
                    .matcher(child.printed())
                    .results()
                    .map(match -> Path.of(match.group(1)))
                    .collect(Collectors.toSet());
            assertEquals(5, temporary.size());
            assertTrue(temporary.stream().noneMatch(Files::exists));
        }
    }

    @Test
    void aRankThatThrowsIsNamed() {
        try (Child child = drill(Map.of(), "throw", "3")) {
            child.expect(1, "rank 2 on " + HostNames.own() + " failed", "drilled");
        }
    }

    @Test
    void noPortStaysOpenAndARankThatDiesIsNamedWhileTheOthersCompute() {
        try (Child child = idle(Map.of())) {
            assertEquals("", network.run("ss", "--no-header", "--listening", "--tcp"));
            child.rank(1).destroyForcibly();
            child.expect(1, "rank 1 on " + HostNames.own() + " died");
        }
    }

    @Test
    void aFrozenRankIsNamedAndRemoved() {
        try (Child child = idle(IMPATIENT)) {
            Child.signal(child.rank(2), "STOP");
            child.expect(1, "rank 2 on " + HostNames.own() + " went silent");
        }
    }

    @Test
    void theOthersLeaveAFrozenRankZero() {
        try (Child child = idle(IMPATIENT)) {
            Child.signal(child.rank(0), "STOP");
            child.awaitOthers();
            Child.signal(child.rank(0), "CONT");
            child.expect(1, "rank 0 went silent");
        }
    }

    @Test
    void ranksThatWaitForEachOtherEndButOneThatWorksLongDoesNot() {
        try (Child stuck = drill(IMPATIENT, "deadlock", "2");
                Child slow = drill(IMPATIENT, "long silence", "2")) {
            stuck.expect(1, "no message has passed", "rank 0 waits for rank 1");
            assertFalse(slow.expect(0).contains("error"));
        }
    }

    @Test
    void aRankThatHangsInTheFileSystemIsNamed(@TempDir Path directory) {
        String pipe = directory.resolve("pipe").toString();
        Child.output("mkfifo", pipe);
        try (Child child = drill(Map.of(Timeout.VARIABLE, "2", "PIPE", pipe), "file", "2")) {
            child.expect(1, "rank 1 on " + HostNames.own() + " has hung in the file system");
        }
    }

    @Test
    void aHostWhoseNameDoesNotResolveIsToldSo(@TempDir Path directory) throws IOException {
        Path hosts = Files.writeString(directory.resolve("hosts"), "");
        try (Child child = drill(Map.of("JAVA_TOOL_OPTIONS", "-Djdk.net.hosts.file=" + hosts), "contract", "2")) {
            assertFalse(child.expect(1).contains("Exception"), child::printed);
            child.expect(1, HostNames.own() + ", does not resolve", "/etc/hosts");
        }
    }

    @Test
    void withoutMpjTheMessageSaysWhatToInstall(@TempDir Path empty) {
        try (Child child = drill(Map.of("MPJ_HOME", empty.toString()), "contract", "2")) {
            child.expect(1, "libmpj-java", "MPJ_HOME");
        }
    }
}
