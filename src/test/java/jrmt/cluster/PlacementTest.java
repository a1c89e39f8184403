package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import jrmt.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacementTest {
    @TempDir
    private Path directory;

    private HostFile hosts(String text) throws IOException {
        return HostFile.read(Files.writeString(directory.resolve("hosts"), text));
    }

    @Test
    void rankZeroTakesTheFirstSlotOnlyIfThatIsHere() throws IOException {
        assertEquals(
                List.of("localhost", "a", "a", "me@b"),
                hosts("# nodes\r\nlocalhost\r\n\r\na slots=2 # big\r\nme@b").place(OptionalInt.empty()));
        assertEquals(List.of("localhost", "a", "a"), hosts("a:2").place(OptionalInt.empty()));
        assertEquals(List.of("localhost", "a", "b", "a"), hosts("a\nb").place(OptionalInt.of(4)));
    }

    @Test
    void aLineThatIsNoHostIsRefusedByItsNumber() {
        for (String line : List.of("-v", "a;b", "$(a)", "a b", "a slots=0", "a slots=x")) {
            String message = assertThrows(InputException.class, () -> hosts("good\n" + line))
                    .getMessage();
            assertTrue(message.contains("line 2"), message);
        }
        assertThrows(InputException.class, () -> hosts("# none"));
        assertThrows(InputException.class, () -> HostFile.read(directory.resolve("absent")));
    }

    @Test
    void theShippedHostFilesAreRead() {
        assertEquals(3, HostFile.read(Path.of("mpi-hosts/local")).slots().size());
        assertEquals(9, HostFile.read(Path.of("mpi-hosts/four-nodes")).slots().size());
        assertEquals(3, HostFile.read(Path.of("mpi-hosts/workstations")).slots().size());
    }

    @Test
    void aQuotedWordReachesTheRemoteCommandUnchanged() {
        String word = "it's a \"path\" with $HOME, `echo x`; * and \\\n";
        assertEquals(word, Child.output("sh", "-c", "printf %s " + WorkerCommand.quoted(word)));
    }

    @Test
    void threadsFollowWhatIsGranted() {
        Rank ofFour = new Rank(Transport.alone(), 0, 4);
        assertEquals(16, Rank.alone().grantedCpus(16, Map.of()));
        assertEquals(6, Rank.alone().grantedCpus(16, Map.of("SLURM_CPUS_ON_NODE", "6")));
        assertEquals(4, ofFour.grantedCpus(16, Map.of()));
        assertEquals(1, ofFour.grantedCpus(2, Map.of()));
        assertEquals(7, ofFour.grantedCpus(19, Map.of()), "rank 0 gets the rest");
        assertEquals(8, new Rank(Transport.alone(), 0, 4, 2).grantedCpus(16, Map.of()), "two are bound to each socket");
        assertEquals(2, ofFour.grantedCpus(64, Map.of(Tasks.SLURM_TASKS, "8", "SLURM_CPUS_ON_NODE", "8")));
        assertEquals(3, ofFour.grantedCpus(3, Map.of(Tasks.SLURM_TASKS, "8", "SLURM_CPUS_PER_TASK", "3")));
    }
}
