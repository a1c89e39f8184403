package jrmt.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import jrmt.input.Input;
import jrmt.store.CheckpointStore;
import jrmt.store.ResultStore;

/**
 * One run of a study, in a directory that records the input which was asked for. That tells a later command whether
 * the result there can stand.
 */
record Point(String label, Input input, Path directory) {
    private static final String REQUEST = "requested.toml";

    /** Whether the directory was last used for this very input. */
    boolean ownsDirectory() {
        Path file = directory.resolve(REQUEST);
        return Files.exists(file) && Input.read(file, List.of()).withDefaults().equals(input.withDefaults());
    }

    boolean isFinished() {
        return ResultStore.isFinished(directory) && ownsDirectory();
    }

    boolean hasCheckpoint() {
        return !new CheckpointStore(directory).isEmpty();
    }

    /** Clears the directory, and marks it as this input's. */
    void claim() {
        ResultStore.clear(directory);
        new CheckpointStore(directory).clear();
        ResultStore.writeText(directory.resolve(REQUEST), input.toToml());
    }

    /** Eight letters that tell one text from another. */
    static String fingerprint(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
