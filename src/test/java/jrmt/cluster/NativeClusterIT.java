package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ranks of the real MPI libraries, without physics. */
class NativeClusterIT {
    private static final Map<String, String> IMPATIENT = Map.of(Timeout.VARIABLE, "2");

    @AutoClose
    private final Namespace network = new Namespace();

    private Child drill(MpiLibraries library, Map<String, String> environment, String... exercises) {
        List<String> arguments = new ArrayList<>(List.of(Drill.AS_TASKS));
        arguments.addAll(List.of(exercises));
        return library.start(network, 3, environment, Child.java(Drill.class, arguments));
    }

    private Child idle(MpiLibraries library, Map<String, String> environment) {
        Child child = drill(library, environment, "idle");
        for (int rank = 0; rank < 3; rank++) {
            child.awaitPrinted("rank " + rank + " is at work");
        }
        return child;
    }

    @ParameterizedTest
    @EnumSource(MpiLibraries.class)
    void theRanksKeepTheContractForOneTaskAfterAnother(MpiLibraries library) {
        try (Child child = drill(library, Map.of(), "contract", "contract")) {
            child.expect(0, "using " + library.title());
            assertEquals(
                    2,
                    child.printed()
                            .lines()
                            .filter(line -> line.contains("rank 2 is 2 of 3"))
                            .count());
        }
    }

    @ParameterizedTest
    @EnumSource(MpiLibraries.class)
    void noRankListensAndOneThatIsKilledEndsTheJob(MpiLibraries library) {
        try (Child child = idle(library, Map.of())) {
            String listening = network.run("ss", "--no-header", "--listening", "--tcp", "--udp", "--processes");
            // MPICH's mpirun lets its ranks inherit its own port.
            assertTrue(
                    listening.lines().allMatch(line -> !line.contains("java") || line.contains("mpirun")), listening);
            MpiLibraries.rank(child, 1).destroyForcibly();
            assertNotEquals(0, child.status());
        }
    }

    @Test
    void aRankThatThrowsIsNamed() {
        try (Child child = drill(MpiLibraries.MPICH, Map.of(), "throw")) {
            assertNotEquals(0, child.status());
            assertTrue(child.printed().contains("rank 2 on " + HostNames.own() + " failed"), child.printed());
        }
    }

    @Test
    void aFrozenRankIsNamed() {
        try (Child child = idle(MpiLibraries.OPEN_MPI, IMPATIENT)) {
            Child.signal(MpiLibraries.rank(child, 2), "STOP");
            child.expect(1, "rank 2 on " + HostNames.own() + " went silent");
        }
    }

    @Test
    void theOtherLibrarysCompilerIsRefusedAndNoCompilerLeavesTheSockets() {
        Needs.mpj();
        MpiLibraries.MPICH.require();
        try (Child child = drill(MpiLibraries.OPEN_MPI, Map.of(MpiCompiler.VARIABLE, "mpicc.mpich"), "contract")) {
            child.expect(1, "mpirun started 3 tasks, but MPICH");
        }
        try (Child child = drill(MpiLibraries.MPICH, Map.of(MpiCompiler.VARIABLE, "absent"), "contract")) {
            child.expect(0, "using the sockets of MPJ Express: JRMT_MPICC names absent", "rank 2 is 2 of 3");
        }
    }
}
