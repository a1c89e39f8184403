package jrmt.store;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** Writes scan.h5, which is a tree of arrays with their units. */
@API(status = API.Status.INTERNAL)
public final class ScanFile {
    private static final int VERSION = 1;

    /**
     * One dataset.
     *
     * @param group empty for the root
     * @param data an array of numbers, of one to three dimensions, or of text
     */
    @API(status = API.Status.INTERNAL)
    public record Entry(String group, String name, String unit, Object data) {}

    private ScanFile() {}

    /** The keys are those of the scan, in the order of the arrays' first dimensions. */
    public static void write(Path path, List<String> keys, List<Entry> entries) {
        CheckpointIo.write(path, draft -> {
            try (WritableHdfFile file = HdfFile.write(draft)) {
                file.putAttribute("format", "jrmt scan");
                file.putAttribute("format_version", VERSION);
                file.putAttribute("program_version", Version.text());
                file.putAttribute("keys", String.join(" ", keys));
                Map<String, WritableGroup> groups = new HashMap<>(Map.of("", file));
                for (Entry entry : entries) {
                    groups.computeIfAbsent(entry.group(), file::putGroup)
                            .putDataset(entry.name(), entry.data())
                            .putAttribute("units", entry.unit());
                }
            }
        });
    }
}
