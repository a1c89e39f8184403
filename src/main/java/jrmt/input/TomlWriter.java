package jrmt.input;

import java.util.List;
import java.util.Optional;

/** Writes checked values as TOML that reads back to the same bits, and without warnings. */
final class TomlWriter {
    private final StringBuilder text = new StringBuilder();
    private final List<Section> pulses;

    private TomlWriter(List<Section> pulses) {
        this.pulses = pulses;
    }

    static String write(Input input) {
        List<Section> pulses = input.pulses();
        TomlWriter writer = new TomlWriter(pulses);
        writer.table(input.target(), "[target]");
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
        if (BareNumbers.doubt(pulses, section, key).isPresent()) {
            text.append('"').append(written).append(' ').append(unit).append('"');
        } else {
            text.append(written).append(unit.isEmpty() ? "" : "  # ").append(unit);
        }
        text.append('\n');
    }
}
