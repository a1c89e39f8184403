package jrmt.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jrmt.data.RunFailure;
import jrmt.input.InputException;

/** The checkpoints of one run, numbered in the order written. Files with other names are left alone. */
public final class CheckpointStore {
    private static final Pattern NAME = Pattern.compile("(\\d{6,9})(\\.sha256|-rank-\\d{4}\\.h5)(\\.tmp)?");

    private final Path directory;
    private int lastSound;

    public CheckpointStore(Path runDirectory) {
        directory = runDirectory.resolve("checkpoints");
    }

    public Checkpoint get(int serial) {
        return new Checkpoint(directory, serial);
    }

    /** Whether no set was ever completed here. */
    public boolean isEmpty() {
        return serials(true).isEmpty();
    }

    /**
     * The newest set that is whole, after a warning for each newer one that is not.
     *
     * @throws InputException if there is no set at all
     * @throws RunFailure if all are damaged
     */
    public Checkpoint newestSound(Consumer<String> warning) {
        if (isEmpty()) {
            throw new InputException("there is no checkpoint to resume in " + directory);
        }
        List<String> faults = new ArrayList<>();
        for (int serial : serials(false).descendingSet()) {
            Checkpoint checkpoint = get(serial);
            Optional<String> damage = Files.exists(checkpoint.list())
                    ? checkpoint.damage().map(what -> "is damaged: " + what)
                    : Optional.of("was not completed");
            if (damage.isEmpty()) {
                faults.forEach(fault -> warning.accept(fault + "; falling back to checkpoint " + checkpoint.name()));
                lastSound = serial;
                return checkpoint;
            }
            faults.add("checkpoint " + checkpoint.name() + " " + damage.get());
        }
        throw new RunFailure("no checkpoint in " + directory + " is sound: " + String.join("; ", faults));
    }

    /** A set that nothing has been written to. */
    public Checkpoint next() {
        NavigableSet<Integer> used = serials(false);
        Checkpoint checkpoint = get(used.isEmpty() ? 1 : used.last() + 1);
        try {
            Files.createDirectories(directory);
        } catch (IOException e) {
            throw CheckpointIo.failure(directory, e);
        }
        return checkpoint;
    }

    /** Keeps a set just completed and the last one known to be sound, and removes the rest. */
    public void keep(Checkpoint completed) {
        int before = lastSound;
        lastSound = completed.serial();
        remove(serial -> serial != before && serial != completed.serial());
    }

    /** Frees the space of a set that could not be completed. */
    public void discard(Checkpoint failed) {
        remove(serial -> serial == failed.serial());
    }

    public void clear() {
        remove(serial -> true);
        if (!isEmpty()) {
            throw new RunFailure("cannot remove the earlier checkpoints in " + directory);
        }
    }

    private void remove(IntPredicate doomed) {
        List<Matcher> names = names();
        for (boolean lists : new boolean[] {true, false}) {
            for (Matcher name : names) {
                if (isList(name) == lists && doomed.test(Integer.parseInt(name.group(1)))) {
                    directory.resolve(name.group()).toFile().delete();
                }
            }
        }
    }

    private static boolean isList(Matcher name) {
        return name.group().endsWith(Checkpoint.LIST_SUFFIX);
    }

    private NavigableSet<Integer> serials(boolean completedOnly) {
        NavigableSet<Integer> serials = new TreeSet<>();
        for (Matcher name : names()) {
            if (!completedOnly || isList(name)) {
                serials.add(Integer.parseInt(name.group(1)));
            }
        }
        return serials;
    }

    private List<Matcher> names() {
        List<Matcher> names = new ArrayList<>();
        if (Files.isDirectory(directory)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
                for (Path file : files) {
                    Matcher name = NAME.matcher(file.getFileName().toString());
                    if (name.matches()) {
                        names.add(name);
                    }
                }
            } catch (IOException e) {
                throw new RunFailure("cannot list " + directory + ": " + e, e);
            }
        }
        return names;
    }
}
