package jrmt.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import jrmt.data.RunFailure;
import jrmt.data.SlabValues;
import jrmt.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointStoreTest {
    private static final int CHANNELS = 3;
    private static final CheckpointHead HEAD = new CheckpointHead(
            "initial_state = \"2pσu\"\n".repeat(4_000), "[pulse]", 3_000_000_000L, 4_000_000_000L, 0.1, 2.5);

    @TempDir
    private Path directory;

    private final List<String> warnings = new ArrayList<>();

    /** Values that tell their own row and point, up to the point {@code end}. */
    private static SlabValues values(int first, int points, int end) {
        SlabValues slab = SlabValues.zeros(first, points, CHANNELS);
        for (int row = 0; row < 2 * CHANNELS; row++) {
            for (int point = first; point < Math.min(end, slab.end()); point++) {
                slab.rows()[row][point - first] = 1e7 * (row + 1) + point;
            }
        }
        return slab;
    }

    private static Checkpoint write(CheckpointStore store, Map<String, double[]> state, int... cuts) {
        Checkpoint checkpoint = store.next();
        List<CheckpointPart> parts = new ArrayList<>();
        for (int rank = 1; rank < cuts.length; rank++) {
            parts.add(checkpoint.writePart(rank, values(cuts[rank - 1], cuts[rank] - cuts[rank - 1], cuts[rank])));
        }
        checkpoint.complete(HEAD, state, values(0, cuts[0], cuts[0]), parts);
        store.keep(checkpoint);
        return checkpoint;
    }

    private static Checkpoint write(CheckpointStore store) {
        return write(store, Map.of("clock", new double[] {1}), 0, 16, 40);
    }

    private Checkpoint newest() {
        warnings.clear();
        return new CheckpointStore(directory).newestSound(warnings::add);
    }

    @Test
    void givesBackTheHeadTheStateAndAnyRangeOfPoints() {
        Map<String, double[]> state = new LinkedHashMap<>();
        state.put("series/time", new double[] {-0.0, Double.MIN_VALUE, Math.PI});
        state.put("series", new double[0]);
        write(new CheckpointStore(directory), state, 0, 16, 16, 72, 80);
        Checkpoint read = newest();
        assertEquals(HEAD, read.head());
        assertEquals(List.copyOf(state.keySet()), List.copyOf(read.state().keySet()));
        state.forEach((name, values) -> assertArrayEquals(values, read.state().get(name)));
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            SlabValues target = SlabValues.zeros(random.nextInt(90), random.nextInt(60), CHANNELS);
            read.fill(target);
            assertArrayEquals(values(target.first(), target.points(), 80).rows(), target.rows());
        }
    }

    @Test
    void aLargeSlabIsSpreadOverSeveralDatasets() {
        Checkpoint checkpoint = write(new CheckpointStore(directory), Map.of("clock", new double[] {1}), 1_000_000);
        try (HdfFile file = new HdfFile(checkpoint.part(0))) {
            assertArrayEquals(
                    new int[] {2, 1_000_000},
                    file.getDatasetByPath("outer/rows_000004").getDimensions());
        }
        SlabValues target = SlabValues.zeros(999_990, 16, CHANNELS);
        checkpoint.fill(target);
        assertArrayEquals(values(999_990, 16, 1_000_000).rows(), target.rows());
    }

    @Test
    void onlyThePartsThatOverlapAreOpened() throws IOException {
        Checkpoint checkpoint = write(new CheckpointStore(directory));
        Files.delete(checkpoint.part(1));
        SlabValues target = SlabValues.zeros(16, 8, CHANNELS);
        checkpoint.fill(target);
        assertArrayEquals(values(16, 8, 40).rows(), target.rows());
    }

    @Test
    void keepsTheLastTwoAndWhatIsNotItsOwn() throws IOException {
        CheckpointStore store = new CheckpointStore(directory);
        write(store);
        Files.writeString(directory.resolve("checkpoints/notes.txt"), "mine");
        write(store);
        write(store);
        assertEquals(List.of("000002", "000003", "notes."), prefixes());
    }

    @Test
    void afterAFallBackTheSoundSetOutlivesTheDamagedOne() throws IOException {
        CheckpointStore first = new CheckpointStore(directory);
        write(first);
        Files.delete(write(first).part(2));
        CheckpointStore second = new CheckpointStore(directory);
        second.newestSound(warnings::add);
        write(second);
        assertEquals(List.of("000001", "000003"), prefixes());
    }

    private List<String> prefixes() throws IOException {
        try (Stream<Path> files = Files.list(directory.resolve("checkpoints"))) {
            return files.map(file -> file.getFileName().toString().substring(0, 6))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    @Test
    void anyDamageToAnyFileFallsBackWithAWarning() throws IOException {
        CheckpointStore store = new CheckpointStore(directory);
        Checkpoint older = write(store);
        Checkpoint newer = write(store);
        List<Path> files = List.of(newer.list(), newer.part(0), newer.part(1), newer.part(2));
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            Path file = files.get(trial % files.size());
            byte[] whole = Files.readAllBytes(file);
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length - 1)] ^= (byte) (1 << random.nextInt(8));
            switch (random.nextInt(4)) {
                case 0 -> Files.delete(file);
                case 1 -> Files.write(file, Arrays.copyOf(whole, random.nextInt(whole.length - 1)));
                default -> Files.write(file, damaged);
            }
            assertEquals(older, newest());
            assertEquals(1, warnings.size());
            assertTrue(warnings.get(0).startsWith("checkpoint 000002"), warnings.get(0));
            Files.write(file, whole);
        }
        assertEquals(newer, newest());
        assertEquals(List.of(), warnings);
        Files.write(newer.list(), Files.readAllLines(newer.list()).subList(0, 2));
        assertEquals(older, newest());
    }

    @Test
    void saysWhenThereIsNothingToResume() throws IOException {
        assertThrows(InputException.class, this::newest);
        Files.writeString(write(new CheckpointStore(directory)).part(1), "");
        String message = assertThrows(RunFailure.class, this::newest).getMessage();
        assertTrue(message.contains("000001-rank-0001.h5 does not match its hash"), message);
    }

    @Test
    void aNewerFormatIsRefusedAndNotTakenForDamage() throws IOException {
        CheckpointStore store = new CheckpointStore(directory);
        write(store);
        Checkpoint future = store.next();
        try (WritableHdfFile file = HdfFile.write(future.part(0))) {
            file.putAttribute("format_version", 3);
        }
        Files.writeString(future.list(), CheckpointIo.hash(future.part(0)) + "  000002-rank-0000.h5\n");
        assertTrue(assertThrows(InputException.class, this::newest).getMessage().contains("format 3"));
        assertFalse(store.isEmpty());
    }
}
