package jrmt.store;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import jrmt.data.RunFailure;
import jrmt.data.SlabValues;
import jrmt.input.InputException;

/**
 * One set of files: an HDF5 part per rank, and a list of their hashes in the form of sha256sum. The list is written last,
 * and the set exists from that moment.
 */
public record Checkpoint(Path directory, int serial) {
    static final String LIST_SUFFIX = ".sha256";
    static final int SERIAL_DIGITS = 6;

    private static final int HASH_DIGITS = 64;
    private static final int MOST_LIST_BYTES = 1 << 20;

    public String name() {
        return padded(serial, SERIAL_DIGITS);
    }

    static String padded(int number, int digits) {
        String text = Integer.toString(number);
        return "0".repeat(Math.max(0, digits - text.length())).concat(text);
    }

    Path part(int rank) {
        return directory.resolve(String.join("", name(), "-rank-", padded(rank, 4), ".h5"));
    }

    Path list() {
        return directory.resolve(name().concat(LIST_SUFFIX));
    }

    /** Writes the part of a rank other than 0. */
    public CheckpointPart writePart(int rank, SlabValues slab) {
        return new CheckpointPart(slab.first(), slab.points(), write(rank, slab, file -> {}));
    }

    /** Writes rank 0's part and completes the set, given the parts of ranks 1, 2, ... */
    public void complete(
            CheckpointHead head, Map<String, double[]> state, SlabValues slab, List<CheckpointPart> others) {
        List<int[]> ranges = new ArrayList<>();
        ranges.add(new int[] {slab.first(), slab.points()});
        for (CheckpointPart other : others) {
            ranges.add(new int[] {other.first(), other.points()});
        }
        String hash = write(0, slab, file -> {
            CheckpointLayout.putHead(file, head, ranges);
            CheckpointLayout.putState(file, state);
        });
        StringBuilder lines = new StringBuilder(line(0, hash));
        for (int rank = 1; rank <= others.size(); rank++) {
            lines.append(line(rank, others.get(rank - 1).hash()));
        }
        CheckpointIo.write(list(), draft -> Files.writeString(draft, lines));
    }

    private String line(int rank, String hash) {
        return String.join("", hash, "  ", part(rank).getFileName().toString(), "\n");
    }

    private String write(int rank, SlabValues slab, Consumer<WritableGroup> more) {
        CheckpointIo.write(part(rank), draft -> {
            try (WritableHdfFile file = HdfFile.write(draft)) {
                CheckpointLayout.putSlab(file, slab);
                more.accept(file);
            }
        });
        try {
            return CheckpointIo.hash(part(rank));
        } catch (IOException e) {
            throw CheckpointIo.failure(part(rank), e);
        }
    }

    /**
     * What is wrong with the set, if anything. jHDF reads a cut or altered file without complaint, so nothing else may
     * be read before this has passed.
     */
    Optional<String> damage() {
        try {
            if (Files.size(list()) > MOST_LIST_BYTES) {
                return Optional.of(list().getFileName() + " is not a list of hashes");
            }
            List<String> lines = new String(Files.readAllBytes(list()), StandardCharsets.ISO_8859_1)
                    .lines()
                    .toList();
            for (int rank = 0; rank < lines.size(); rank++) {
                String line = lines.get(rank) + "\n";
                if (!line.equals(line(rank, line.substring(0, Math.min(HASH_DIGITS, line.length()))))) {
                    return Optional.of(list().getFileName() + " is garbled");
                }
                if (!line.startsWith(CheckpointIo.hash(part(rank)))) {
                    return Optional.of(part(rank).getFileName() + " does not match its hash");
                }
            }
            return lines.isEmpty() || lines.size() != knownRanges().length
                    ? Optional.of(list().getFileName() + " is cut short")
                    : Optional.empty();
        } catch (NoSuchFileException e) {
            return Optional.of(Path.of(e.getFile()).getFileName() + " is missing");
        } catch (IOException e) {
            return Optional.of(e.toString());
        }
    }

    private int[][] knownRanges() {
        int version = read(0, CheckpointLayout::version);
        if (version < 1 || version > CheckpointLayout.VERSION) {
            throw new InputException(
                    part(0) + " has checkpoint format " + version + ", and this jrmt reads formats up to "
                            + CheckpointLayout.VERSION + ". Resume it with the jrmt that wrote it.");
        }
        return read(0, CheckpointLayout::ranges);
    }

    public CheckpointHead head() {
        return read(0, CheckpointLayout::head);
    }

    /** All that is not the outer wavefunction, by name. */
    public Map<String, double[]> state() {
        return read(0, CheckpointLayout::state);
    }

    /** Copies the stored wavefunction into any range of points, opening only the parts that overlap it. */
    public void fill(SlabValues target) {
        int[][] ranges = read(0, CheckpointLayout::ranges);
        for (int rank = 0; rank < ranges.length; rank++) {
            if (Math.max(ranges[rank][0], target.first()) < Math.min(ranges[rank][0] + ranges[rank][1], target.end())) {
                read(rank, file -> {
                    CheckpointLayout.fill(file, target);
                    return target;
                });
            }
        }
    }

    private <T> T read(int rank, Function<HdfFile, T> reader) {
        try (HdfFile file = new HdfFile(part(rank))) {
            return reader.apply(file);
        } catch (RuntimeException e) {
            throw new RunFailure("cannot read " + part(rank) + ": " + e.getMessage(), e);
        }
    }
}
