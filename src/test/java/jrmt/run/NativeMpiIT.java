package jrmt.run;

import static jrmt.run.Commands.assertSays;
import static jrmt.run.Commands.here;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import jrmt.cluster.Child;
import jrmt.cluster.MpiLibraries;
import jrmt.cluster.Namespace;
import jrmt.cluster.Needs;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole runs over the real MPI libraries. */
class NativeMpiIT {
    @TempDir
    private static Path home;

    private static Path input;
    private static Finished alone;

    @AutoClose
    private final Namespace network = new Namespace();

    @TempDir
    private Path out;

    @BeforeAll
    static void runInOneProcess() {
        input = Inputs.write(home, Inputs.ALIGNED);
        here(0, "run", input, "--out", home);
        alone = Finished.in(home);
    }

    private Child mpirun(MpiLibraries library, int ranks, Object... arguments) {
        List<String> command =
                new ArrayList<>(List.of(Path.of("jrmt").toAbsolutePath().toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return library.start(network, ranks, Map.of(), command);
    }

    @ParameterizedTest
    @EnumSource(MpiLibraries.class)
    void mpirunGivesTheResultsOfOneProcess(MpiLibraries library) {
        try (Child run = mpirun(library, 3, "run", input, "--out", out)) {
            run.expect(0, "using " + library.title(), "on 3 ranks");
        }
        assertEquals(3, alone.assertAgrees(out).slabs().size());
    }

    @Test
    void aCheckpointMovesFromNativeRanksToSocketsAndBack() {
        Needs.mpj();
        try (Child run = mpirun(MpiLibraries.MPICH, 2, "run", input, "--out", out, "--stop-at", 6)) {
            run.expect(75, "using MPICH");
        }
        try (Child run = mpirun(MpiLibraries.OPEN_MPI, 3, "resume", out, "--mpi", "tcp", "--stop-at", 12)) {
            assertFalse(run.expect(75).contains("using Open MPI"));
        }
        assertSays(
                Commands.run(0, network, MpiLibraries.ENVIRONMENT, "resume", out, "--ranks", 2, "--mpi", "native"),
                "mpirun started the ranks");
        alone.assertAgrees(out);
    }

    @Test
    void theJrmtThatStartsMpirunPassesOnItsSignalsAndTakesTheRanksWithIt() {
        MpiLibraries.OPEN_MPI.require();
        Path endless = Inputs.write(home, Inputs.RESTLESS.replace("cycles = 30", "cycles = 3000"));
        for (String signal : List.of("TERM", "KILL")) {
            try (Child run = Commands.start(
                    network,
                    MpiLibraries.ENVIRONMENT,
                    "run",
                    endless,
                    "--out",
                    out,
                    "--force",
                    "--ranks",
                    2,
                    "--mpi",
                    "native")) {
                run.awaitPrinted("steps on 2 ranks");
                Child.signal(run.rank(0), signal);
                if (signal.equals("TERM")) {
                    run.expect(75, "Stopped by SIGTERM");
                } else {
                    run.expect(137, "the jrmt that started mpirun died");
                }
            }
        }
    }

    @Test
    void moreRanksThanSocketsCanStartAreRefusedAtOnce() {
        assertSays(
                here(2, "run", input, "--out", out, "--ranks", 129, "--mpi", "tcp"),
                "more than 128 ranks",
                "--mpi native");
    }
}
