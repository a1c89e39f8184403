package jrmt.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One of a few words, held in lower case and written as listed. */
record ChoiceKind(List<String> choices) implements Kind<String> {
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("diagonalize", "diagonalise"),
            Map.entry("sinsquared", "sin2"),
            Map.entry("trapezoidal", "trapezoid"),
            Map.entry("gauss", "gaussian"),
            Map.entry("hydrogen", "h"),
            Map.entry("helium", "he"),
            Map.entry("neon", "ne"),
            Map.entry("argon", "ar"),
            Map.entry("krypton", "kr"),
            Map.entry("xenon", "xe"),
            Map.entry("dc", "static"),
            Map.entry("keep", "kept"),
            Map.entry("drop", "dropped"));

    @Override
    public String read(Object raw, double period) throws BadValue {
        String word = plain(raw.toString());
        word = SYNONYMS.getOrDefault(word, word);
        for (String choice : choices) {
            if (plain(choice).equals(word)) {
                return choice.toLowerCase(Locale.ROOT);
            }
        }
        throw new BadValue(BadValue.quote(raw) + " is not one of " + describe());
    }

    /** A hyphen at the end is an ion's charge, and counts. */
    private static String plain(String word) {
        return Dimension.plain(word).replace("_", "").replaceAll("-(?!$)", "");
    }

    @Override
    public String write(String value) {
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(value)) {
                return '"' + choice + '"';
            }
        }
        throw new IllegalArgumentException(value + " is not one of " + describe());
    }

    @Override
    public String describe() {
        return String.join(", ", choices);
    }
}
