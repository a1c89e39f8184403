package jrmt.input;

import java.util.HashMap;
import java.util.Map;

/** One table of the input, as it was written. */
record RawTable(Group group, Origin origin, Map<Key<?>, Entry> entries) {
    RawTable(Group group, Origin origin) {
        this(group, origin, new HashMap<>());
    }

    RawTable copy() {
        return new RawTable(group, origin, new HashMap<>(entries));
    }
}
