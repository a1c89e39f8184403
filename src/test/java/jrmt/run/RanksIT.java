package jrmt.run;

import static jrmt.run.Commands.assertSays;
import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jrmt.cluster.Child;
import jrmt.cluster.Namespace;
import jrmt.cluster.Needs;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs on real MPJ Express processes. */
class RanksIT {
    @AutoClose
    private final Namespace network = new Namespace();

    @TempDir
    private Path directory;

    @BeforeAll
    static void needsMpj() {
        Needs.mpj();
    }

    private String jrmt(int status, Object... arguments) {
        return Commands.run(status, network, Map.of(), arguments);
    }

    @Test
    void anyNumberOfRanksGivesTheSameWavefunctionAndSpectraAndResumesAnyOther() {
        Path input = Inputs.write(directory, Inputs.ALIGNED);
        Path alone = directory.resolve("1");
        Commands.run(0, network, Map.of("MPJ_HOME", directory.toString()), "run", input, "--out", alone);
        Finished reference = Finished.in(alone);
        for (int ranks : new int[] {2, 3, 5}) {
            Path out = directory.resolve(Integer.toString(ranks));
            jrmt(0, "run", input, "--out", out, "--ranks", ranks, "--threads", ranks == 2 ? 2 : 1);
            List<Integer> slabs = reference.assertAgrees(out).slabs();
            assertEquals(ranks, slabs.size());
            assertEquals(0, slabs.get(0));
            assertTrue(ranks < 3 || slabs.stream().skip(1).distinct().count() > 1, "even slabs: " + slabs);
        }

        Path same = directory.resolve("same");
        Path other = directory.resolve("other");
        jrmt(75, "run", input, "--out", same, "--ranks", 3, "--threads", 1, "--stop-at", 9);
        Child.output("cp", "-r", same.toString(), other.toString());
        jrmt(0, "resume", same, "--ranks", 3, "--threads", 1);
        Finished.in(directory.resolve("3")).assertIdentical(same);
        here(75, "resume", other, "--stop-at", 12);
        jrmt(0, "resume", other, "--ranks", 2);
        reference.assertAgrees(other);
    }

    @Test
    void aTiltedEllipticalPulseCrossesNetworkNamespaces() throws IOException {
        Path input = Inputs.write(directory, Inputs.TILTED);
        here(0, "run", input, "--out", directory);
        Path out = directory.resolve("it's $HOME; `here`");
        here(75, "run", input, "--out", out, "--stop-at", 4);
        try (Namespace far = new Namespace()) {
            Path hosts = Files.writeString(directory.resolve("hosts"), "localhost slots=2\nfar\n");
            Commands.run(0, network, reaching(far), "resume", out, "--hosts", hosts);
            assertEquals(3, Finished.in(directory).assertAgrees(out).slabs().size());
            String packets = far.run("sh", "-c", "awk '/cable/ { print $3 }' /proc/net/dev");
            assertTrue(Long.parseLong(packets.strip()) > 500, "the halos must cross the cable: " + packets);
        }
    }

    @Test
    void bothSidesOfACutCableEnd() throws IOException {
        Path input = Inputs.write(directory, Inputs.RESTLESS.replace("cycles = 30", "cycles = 3000"));
        Path hosts = Files.writeString(directory.resolve("hosts"), "far\n");
        try (Namespace far = new Namespace();
                Child run =
                        Commands.start(network, reaching(far, 4), "run", input, "--out", directory, "--hosts", hosts)) {
            run.awaitPrinted("steps on 2 ranks");
            far.run("ip", "link", "set", "cable", "down");
            run.expect(1, "rank 1 on ", "went silent");
        }
    }

    @Test
    void aHostThatCannotBeReachedIsNamed() throws IOException {
        Path input = Inputs.write(directory, Inputs.RESTLESS);
        Path hosts = Files.writeString(directory.resolve("hosts"), "far\n");
        Path shell = Files.writeString(directory.resolve("shell"), "read invitation; echo no route to $1; exit 255\n");
        Map<String, String> environment = Map.of("JRMT_REMOTE_SHELL", "sh " + shell);
        assertSays(
                Commands.run(1, network, environment, "run", input, "--out", directory, "--hosts", hosts),
                "no route to far",
                "rank 1 on far died before it joined, with status 255");
    }

    private Map<String, String> reaching(Namespace far) throws IOException {
        return reaching(far, 60);
    }

    /** A remote shell that, as ssh does, hands its command to a shell with a fresh environment in another directory. */
    private Map<String, String> reaching(Namespace far, int timeout) throws IOException {
        network.connect("10.0.0.1", far, "10.0.0.2");
        Path shell = Files.writeString(
                directory.resolve("shell"),
                "cd / && nsenter --target " + far.pid() + " --net env -i PATH=\"$PATH\" sh -c \"$2\"\n");
        return Map.of(
                "JRMT_REMOTE_SHELL",
                "sh " + shell,
                "JRMT_ADDRESS",
                "10.0.0.1",
                "JRMT_TIMEOUT",
                Integer.toString(timeout));
    }
}
