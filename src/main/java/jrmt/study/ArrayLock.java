package jrmt.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import jrmt.data.RunFailure;
import jrmt.report.Messages;

/** A lock on a file, by which the tasks of a job array take turns. The system lifts it when its process ends. */
final class ArrayLock implements AutoCloseable {
    private final FileChannel channel;
    private final boolean held;

    private ArrayLock(Path file, boolean wait) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw new RunFailure("cannot write " + file + ": " + failure, failure);
        }
        held = lock(wait);
    }

    /** Waits until no other task has its turn. */
    static ArrayLock await(Path file) {
        return new ArrayLock(file, true);
    }

    /** Does not wait; {@link #isHeld} tells whether the turn was free. */
    static ArrayLock attempt(Path file) {
        return new ArrayLock(file, false);
    }

    private boolean lock(boolean wait) {
        try {
            return (wait ? channel.lock() : channel.tryLock()) != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException unsupported) {
            Messages.noteOnce(
                    "warning: this file system has no locks: after a job array, repeat the command once to complete its results");
            return true;
        }
    }

    boolean isHeld() {
        return held;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw new RunFailure("cannot release a lock: " + failure.getMessage(), failure);
        }
    }
}
