package jrmt.input;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Replaces the name of a table's file by the table, so that a saved input stands alone. */
final class TableFiles {
    /**
     * The keys of one kind of table.
     *
     * @param roles the abscissa's, and then those of the quantity key's first and second word
     * @param inline those of the abscissa, of a single column of values, and of any components
     */
    private record Layout(
            Key<String> file,
            Key<List<Integer>> columns,
            Key<String> quantity,
            String otherQuantity,
            List<ColumnRole> roles,
            List<Key<List<Double>>> inline) {}

    private static final Layout POTENTIAL = new Layout(
            Keys.POTENTIAL_FILE,
            TargetKeys.POTENTIAL_COLUMNS,
            TargetKeys.POTENTIAL_QUANTITY,
            "rv",
            List.of(ColumnRole.RADIUS, ColumnRole.POTENTIAL, ColumnRole.RADIUS_TIMES_POTENTIAL, ColumnRole.CHARGE),
            List.of(Keys.POTENTIAL_RADII, Keys.POTENTIAL_VALUES));
    private static final Layout FIELD = new Layout(
            Keys.FILE,
            PulseKeys.FILE_COLUMNS,
            PulseKeys.FILE_QUANTITY,
            "a",
            List.of(ColumnRole.TIME, ColumnRole.FIELD, ColumnRole.VECTOR_POTENTIAL),
            List.of(Keys.FIELD_TIMES, Keys.FIELD_VALUES, PulseKeys.FIELD_X, PulseKeys.FIELD_Y, PulseKeys.FIELD_Z));

    private TableFiles() {}

    static void inline(Draft draft, Findings findings) {
        inline(draft, draft.first(Group.TARGET), POTENTIAL, findings);
        int values = count(draft.first(Group.TARGET), POTENTIAL);
        for (RawTable pulse : draft.all(Group.PULSE)) {
            inline(draft, pulse, FIELD, findings);
            Map<Key<?>, Entry> entries = pulse.entries();
            Entry table = entries.getOrDefault(Keys.FIELD_TIMES, entries.get(Keys.FILE));
            if (table != null) {
                entries.putIfAbsent(Keys.ENVELOPE, new Entry("file", table.origin()));
            }
            values += count(pulse, FIELD);
        }
        if (values > 2 * Keys.MAX_ROWS) {
            findings.problem(
                    draft.origin(),
                    "its tables have " + values + " numbers in all, and the limit is " + Keys.MAX_ROWS
                            + " rows of two");
        }
    }

    /** Undoes the inlining if a key that says how to read the file is about to change, so that it is read again. */
    static void beforeChange(RawTable table, Key<?> key) {
        Layout layout = table.group() == Group.TARGET ? POTENTIAL : FIELD;
        if (!table.fileKeys().isEmpty()
                && List.of(layout.file(), layout.columns(), layout.quantity()).contains(key)) {
            table.entries().keySet().removeAll(layout.inline());
            table.entries().remove(layout.quantity());
            table.entries().putAll(table.fileKeys());
            table.fileKeys().clear();
            table.fileWarnings().clear();
        }
    }

    private static int count(RawTable table, Layout layout) {
        return layout.inline().stream()
                .flatMap(key -> Stream.ofNullable(table.entries().get(key)))
                .mapToInt(entry -> entry.raw() instanceof List<?> values ? values.size() : 0)
                .sum();
    }

    /** A file that cannot be read keeps its key. */
    private static void inline(Draft draft, RawTable table, Layout layout, Findings findings) {
        Map<Key<?>, Entry> entries = table.entries();
        Entry named = entries.get(layout.file());
        if (named == null || !(named.raw() instanceof String name) || name.isBlank()) {
            return;
        }
        Optional<TableColumns.Request> request = request(entries, layout);
        try {
            if (layout.inline().stream().anyMatch(entries::containsKey)) {
                throw new BadValue("give the file or " + layout.inline().get(0).name() + " and "
                        + layout.inline().get(1).name() + ", not both");
            }
            if (request.isPresent()) {
                replace(
                        table,
                        layout,
                        new TableColumns(new TextTable(draft.directory().resolve(name.strip())), request.get()),
                        named.origin());
            }
        } catch (BadValue bad) {
            findings.problem(named.origin(), layout.file() + ": " + bad.reason());
        } catch (InvalidPathException invalid) {
            findings.problem(named.origin(), layout.file() + ": " + BadValue.quote(name) + " is not a file name here");
        }
    }

    /** Empty if one of the keys is bad, which its section will report. */
    private static Optional<TableColumns.Request> request(Map<Key<?>, Entry> entries, Layout layout) {
        try {
            Entry columns = entries.get(layout.columns());
            Entry quantity = entries.get(layout.quantity());
            return Optional.of(new TableColumns.Request(
                    layout.roles(),
                    layout.columns(),
                    layout.quantity(),
                    columns == null ? List.of() : layout.columns().kind().read(columns.raw(), Double.NaN),
                    quantity == null
                            ? Optional.empty()
                            : Optional.of(layout.roles()
                                    .get(
                                            layout.quantity()
                                                            .kind()
                                                            .read(quantity.raw(), Double.NaN)
                                                            .equals(layout.otherQuantity())
                                                    ? 2
                                                    : 1)),
                    entries.containsKey(Keys.INTENSITY) || entries.containsKey(PulseKeys.FIELD_AMPLITUDE),
                    entries.containsKey(PulseKeys.FILE_SCALE)));
        } catch (BadValue reportedLater) {
            return Optional.empty();
        }
    }

    private static void replace(RawTable table, Layout layout, TableColumns read, Origin origin) throws BadValue {
        List<Double> abscissa = read.abscissa();
        Map<Integer, List<Double>> values = read.values();
        Map<Key<?>, Entry> entries = table.entries();
        for (Key<?> key : List.of(layout.file(), layout.columns(), layout.quantity())) {
            Optional.ofNullable(entries.remove(key))
                    .ifPresent(entry -> table.fileKeys().put(key, entry));
        }
        if (read.quantity() != layout.roles().get(1)) {
            entries.put(layout.quantity(), new Entry(layout.otherQuantity(), origin));
        }
        entries.put(layout.inline().get(0), new Entry(abscissa, origin));
        values.forEach((axis, column) -> entries.put(layout.inline().get(2 + axis), new Entry(column, origin)));
        table.fileWarnings().addAll(read.warnings().stream().distinct().toList());
    }
}
