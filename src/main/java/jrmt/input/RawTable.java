package jrmt.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One table of the input, as it was written.
 *
 * @param fileKeys the entries that said how to read a file which has since been inlined
 * @param fileWarnings what was doubtful in that file
 */
record RawTable(
        Group group,
        Origin origin,
        Map<Key<?>, Entry> entries,
        Map<Key<?>, Entry> fileKeys,
        List<String> fileWarnings) {
    RawTable(Group group, Origin origin) {
        this(group, origin, new HashMap<>(), new HashMap<>(), new ArrayList<>());
    }

    RawTable copy() {
        return new RawTable(
                group, origin, new HashMap<>(entries), new HashMap<>(fileKeys), new ArrayList<>(fileWarnings));
    }
}
