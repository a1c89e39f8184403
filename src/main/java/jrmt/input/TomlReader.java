package jrmt.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Sorts the tables and keys of a TOML text into a draft. */
final class TomlReader {
    private static final int MAX_PULSES = 100;
    private static final int MAX_ENTRIES = 5000;
    private static final int MAX_VALUES = 2 * Keys.MAX_ROWS + 50_000;

    private final Draft draft;
    private final Findings findings;

    TomlReader(Draft draft, Findings findings) {
        this.draft = draft;
        this.findings = findings;
    }

    /** Returns whether the text was well formed, so that a key not found is truly missing. */
    boolean read(String text) {
        String strict = LooseToml.tighten(TextFile.clean(text), draft.origin().source());
        if (entries(strict) > MAX_ENTRIES) {
            throw new InputException(
                    draft.origin() + ": more than " + MAX_ENTRIES + " entries; is this an input file?");
        }
        if (Math.max(count(strict, ','), count(strict, '\n')) > MAX_VALUES) {
            throw new InputException(draft.origin() + ": more lines or values than the limit of " + MAX_VALUES);
        }
        TomlParseResult toml = Toml.parse(strict);
        for (TomlParseError error : toml.errors()) {
            String cause = String.valueOf(error.getMessage()).replaceAll("\\p{Cc}", "?");
            findings.problem(
                    origin(error.position()),
                    "not valid TOML: " + cause.substring(0, Math.min(200, cause.length()))
                            + (cause.startsWith("pulse previously") ? " (write [[pulse]] above each pulse)" : ""));
        }
        for (String name : toml.keySet()) {
            topLevel(
                    name, Objects.requireNonNull(toml.get(List.of(name))), origin(toml.inputPositionOf(List.of(name))));
        }
        return !toml.hasErrors();
    }

    /** The value that a text stands for on the right of "key =". */
    static Optional<Object> value(String text) {
        if (!text.startsWith("[") && !text.startsWith("\"") && !text.startsWith("'")) {
            return Optional.of(text);
        }
        TomlParseResult toml = Toml.parse(LooseToml.tighten("v = " + text, Origin.COMMAND_LINE.source()));
        return toml.hasErrors() || toml.size() != 1
                ? Optional.empty()
                : Optional.ofNullable(toml.get("v")).map(TomlReader::plain);
    }

    private static int count(String strict, char mark) {
        int count = 0;
        for (int i = 0; i < strict.length(); i++) {
            count += strict.charAt(i) == mark ? 1 : 0;
        }
        return count;
    }

    /** Counts the lines that are neither empty nor a row of a long list. */
    private static int entries(String strict) {
        int count = 0;
        char last = ',';
        for (int i = 0; i < strict.length(); i++) {
            char letter = strict.charAt(i);
            count += letter == '\n' && last != ',' && last != '\n' ? 1 : 0;
            last = letter == ' ' || letter == '\t' ? last : letter;
        }
        return count;
    }

    private void topLevel(String name, Object value, Origin origin) {
        Optional<Group> group = Group.named(name);
        List<Object> tables = value instanceof TomlArray array ? array.toList() : List.of(value);
        if (tables.isEmpty() || !(tables.get(0) instanceof TomlTable)) {
            findings.problem(
                    origin,
                    group.isPresent()
                            ? "write [" + name + "] on a line of its own, above its keys"
                            : Spelling.unknownKey(Optional.empty(), name));
        } else if (group.isEmpty()) {
            findings.problem(origin, Spelling.unknownTable(name));
        } else if (tables.size() > (group.get() == Group.PULSE ? MAX_PULSES : 1)) {
            findings.problem(
                    origin,
                    group.get() == Group.PULSE
                            ? "more pulses than the limit of " + MAX_PULSES
                            : "an input has only one [" + name + "]");
        } else {
            for (int i = 0; i < tables.size(); i++) {
                Origin header = value instanceof TomlArray array ? origin(array.inputPositionOf(i)) : origin;
                if (tables.get(i) instanceof TomlTable table) {
                    entries(table, draft.add(group.get(), header));
                } else {
                    findings.problem(header, "each " + name + " must be a table");
                }
            }
        }
    }

    private void entries(TomlTable table, RawTable into) {
        for (String name : table.keySet()) {
            Origin origin = origin(table.inputPositionOf(List.of(name)));
            Optional<Key<?>> key = Keys.named(into.group(), name);
            if (key.isPresent()) {
                into.entries()
                        .put(key.get(), new Entry(plain(Objects.requireNonNull(table.get(List.of(name)))), origin));
            } else {
                findings.problem(origin, Spelling.unknownKey(Optional.of(into.group()), name));
            }
        }
    }

    private static Object plain(Object value) {
        if (value instanceof TomlArray array) {
            List<Object> items = new ArrayList<>(array.size());
            for (Object item : array.toList()) {
                items.add(plain(item));
            }
            return items;
        }
        return value instanceof TomlTable ? "{a table}" : value;
    }

    private Origin origin(@Nullable TomlPosition position) {
        return new Origin(draft.origin().source(), position == null ? 0 : position.line());
    }
}
