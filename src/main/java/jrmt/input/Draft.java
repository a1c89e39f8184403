package jrmt.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An input while it is being put together. It has one table of each group, but any number of pulses. */
final class Draft {
    private final Origin origin;
    private final Path directory;
    private final List<RawTable> tables = new ArrayList<>();

    /** File names in the input are relative to the directory. */
    Draft(Origin origin, Path directory) {
        this.origin = origin;
        this.directory = directory;
    }

    Draft copy() {
        Draft copy = new Draft(origin, directory);
        for (RawTable table : tables) {
            copy.tables.add(table.copy());
        }
        return copy;
    }

    Origin origin() {
        return origin;
    }

    Path directory() {
        return directory;
    }

    RawTable add(Group group, Origin header) {
        RawTable table = new RawTable(group, header);
        tables.add(table);
        return table;
    }

    List<RawTable> all(Group group) {
        List<RawTable> found = new ArrayList<>();
        for (RawTable table : tables) {
            if (table.group() == group) {
                found.add(table);
            }
        }
        return found;
    }

    /** The group's first table, which is made if the input has none. */
    RawTable first(Group group) {
        List<RawTable> found = all(group);
        return found.isEmpty() ? add(group, origin) : found.get(0);
    }
}
