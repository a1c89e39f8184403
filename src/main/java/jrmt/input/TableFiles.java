package jrmt.input;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;

/** Replaces the name of a table's file by the table, so that a saved input stands alone. */
final class TableFiles {
    private TableFiles() {}

    static void inline(Draft draft, Findings findings) {
        inline(
                draft,
                draft.first(Group.TARGET),
                List.of(Keys.POTENTIAL_FILE, Keys.POTENTIAL_RADII, Keys.POTENTIAL_VALUES),
                findings);
        for (RawTable pulse : draft.all(Group.PULSE)) {
            inline(draft, pulse, List.of(Keys.FILE, Keys.FIELD_TIMES, Keys.FIELD_VALUES), findings);
            Map<Key<?>, Entry> entries = pulse.entries();
            Entry table = entries.getOrDefault(Keys.FIELD_TIMES, entries.get(Keys.FILE));
            if (table != null) {
                entries.putIfAbsent(Keys.ENVELOPE, new Entry("file", table.origin()));
            }
        }
        int rows = rows(draft.first(Group.TARGET), Keys.POTENTIAL_RADII);
        for (RawTable pulse : draft.all(Group.PULSE)) {
            rows += rows(pulse, Keys.FIELD_TIMES);
        }
        if (rows > Keys.MAX_ROWS) {
            findings.problem(
                    draft.origin(), "its tables have " + rows + " rows in all, and the limit is " + Keys.MAX_ROWS);
        }
    }

    private static int rows(RawTable table, Key<?> column) {
        Entry entry = table.entries().get(column);
        return entry != null && entry.raw() instanceof List<?> values ? values.size() : 0;
    }

    /** The keys are those of the file's name and of its two columns. A file that cannot be read keeps its key. */
    private static void inline(Draft draft, RawTable table, List<Key<?>> keys, Findings findings) {
        Map<Key<?>, Entry> entries = table.entries();
        Entry named = entries.get(keys.get(0));
        if (named == null || !(named.raw() instanceof String name) || name.isBlank()) {
            return;
        }
        try {
            if (entries.containsKey(keys.get(1)) || entries.containsKey(keys.get(2))) {
                throw new BadValue("give the file or " + keys.get(1).name() + " and "
                        + keys.get(2).name() + ", not both");
            }
            TextTable read = new TextTable(
                    draft.directory().resolve(name.strip()),
                    keys.get(1).dimension(),
                    keys.get(2).dimension());
            draft.tableWarnings().addAll(read.warnings());
            entries.remove(keys.get(0));
            entries.put(keys.get(1), new Entry(read.column(0), named.origin()));
            entries.put(keys.get(2), new Entry(read.column(1), named.origin()));
        } catch (BadValue bad) {
            findings.problem(named.origin(), keys.get(0) + ": " + bad.reason());
        } catch (InvalidPathException invalid) {
            findings.problem(named.origin(), keys.get(0) + ": " + BadValue.quote(name) + " is not a file name here");
        }
    }
}
