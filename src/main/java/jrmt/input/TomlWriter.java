package jrmt.input;

import java.util.List;
import java.util.Optional;

/** Writes checked values as TOML that reads back to the same bits, and without warnings. */
final class TomlWriter {
    private final StringBuilder text = new StringBuilder();

    static String write(Input input) {
        TomlWriter writer = new TomlWriter();
        writer.table(input.target(), "[target]");
        List<Section> pulses = input.pulses();
        for (Section pulse : pulses) {
            writer.table(pulse, pulses.size() == 1 ? "[pulse]" : "[[pulse]]");
        }
        writer.table(input.numerics(), "[numerics]");
        writer.table(input.output(), "[output]");
        return writer.text.toString();
    }

    private void table(Section section, String header) {
        text.append(text.isEmpty() ? "" : "\n").append(header).append('\n');
        for (Key<?> key : Keys.of(section.group())) {
            entry(section, key);
        }
    }

    private <T> void entry(Section section, Key<T> key) {
        Optional<T> value = section.find(key);
        if (value.isEmpty()) {
            return;
        }
        String written = key.kind().write(value.get());
        String unit = key.dimension().bareUnit();
        text.append(key.name()).append(" = ");
        if (BareNumbers.doubt(key, value.get()).isPresent()) {
            text.append('"').append(written).append(' ').append(unit).append('"');
        } else {
            text.append(written).append(unit.isEmpty() ? "" : "  # ").append(unit);
        }
        text.append('\n');
    }
}
