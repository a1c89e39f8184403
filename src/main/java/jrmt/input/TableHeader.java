package jrmt.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the units in a table's header: "time (fs), E [V/m]", "t/fs", "time_fs", "time in fs", or units alone. */
final class TableHeader {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]\\s*$");
    private static final Pattern SPACED_NAME = Pattern.compile("[^\\s(\\[]+(?: / \\S+)?(?:\\s*[(\\[][^)\\]]*[)\\]])*");

    private TableHeader() {}

    /** The two column names, if the line is a header. */
    static Optional<List<String>> names(String line) {
        List<String> cells = TextTable.isDelimited(line)
                ? TextTable.cells(line)
                : SPACED_NAME.matcher(line).results().map(MatchResult::group).toList();
        return cells.size() == 2 && line.length() < 200 ? Optional.of(cells) : Optional.empty();
    }

    /** The factor to atomic units that a column's name gives, if it gives a unit. */
    static OptionalDouble factor(String name, Dimension dimension) throws BadValue {
        Matcher bracketed = BRACKETED.matcher(name);
        if (bracketed.find() && !bracketed.group(1).matches("(?i)[tr]")) {
            OptionalDouble factor = dimension.factor(Dimension.plain(bracketed.group(1)));
            if (factor.isEmpty()) {
                throw unknown(bracketed.group(1), dimension);
            }
            return factor;
        }
        for (int start = 0; start < name.length(); start++) {
            if (start == 0 || " _/".indexOf(name.charAt(start - 1)) >= 0) {
                OptionalDouble factor =
                        dimension.factor(Dimension.plain(name.substring(start).replace("_per_", "/")));
                if (factor.isPresent()) {
                    return factor;
                }
            }
        }
        if (name.contains("/")) {
            throw unknown(name, dimension);
        }
        return OptionalDouble.empty();
    }

    private static BadValue unknown(String unit, Dimension dimension) {
        return new BadValue("the unit in the header's " + BadValue.quote(unit) + " is not one of "
                + dimension.units().replace(", cycles", ""));
    }

    /** A word of the text that is a unit of this dimension, but not the atomic one. */
    static Optional<String> mentionedUnit(String text, Dimension dimension) {
        for (String word : text.split("[\\s,;:_()\\[\\]\"]+", -1)) {
            boolean english = word.length() < 2 || word.equalsIgnoreCase("as");
            if (!english && dimension.factor(Dimension.plain(word)).orElse(1) != 1) {
                return Optional.of(word);
            }
        }
        return Optional.empty();
    }
}
