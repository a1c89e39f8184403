package jrmt.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import jrmt.data.RunFailure;
import jrmt.input.InputException;
import jrmt.report.Messages;

/** Keeps a second run out of a directory. The system lifts the lock when the process ends, however it ends. */
final class DirectoryLock implements AutoCloseable {
    private static final String NAME = ".lock";

    private final FileChannel channel;

    /** Makes the directory if need be. */
    DirectoryLock(Path directory) {
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            channel = FileChannel.open(directory.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            String cause = Files.isRegularFile(directory) ? "it is a file" : e.toString();
            throw new InputException("cannot use " + directory + " as the run's directory: " + cause);
        }
        if (!acquire(directory)) {
            close();
            throw new InputException(directory + " is in use by a run that is still going. Wait for it, or stop it.");
        }
    }

    static boolean wasUsed(Path directory) {
        return Files.exists(directory.resolve(NAME));
    }

    private boolean acquire(Path directory) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            Messages.warn("the file system of " + directory + " has no locks (" + e.getMessage()
                    + "), so a second run in it would go unnoticed");
            return true;
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new RunFailure("cannot release the lock on the run's directory: " + e.getMessage(), e);
        }
    }
}
