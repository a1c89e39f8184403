package jrmt.input;

import java.util.Locale;
import java.util.Optional;

/** The tables of an input file. */
public enum Group {
    TARGET,
    PULSE,
    NUMERICS,
    OUTPUT;

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Optional<Group> named(String text) {
        for (Group group : values()) {
            if (group.text().equals(text)) {
                return Optional.of(group);
            }
        }
        return Optional.empty();
    }
}
