package jrmt.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the titles and comments of a table say about its columns, as in "times are in fs" or "vector potential". */
final class TableProse {
    private static final Pattern CLAUSES =
            Pattern.compile("[,;|]\\s|[;|]|\\sand\\s|\\.\\s+(?=\\p{Lu})|(?<=[)\\]])\\s+(?=\\p{L})");
    private static final Pattern WORD = Pattern.compile("[^\\s,:=()\\[\\]\"]+");

    /** What comes before a unit that is being stated. */
    private static final Pattern CUE = Pattern.compile("(?i)(\\bin|\\bunits? of|[(\\[:=])\\s*$");

    /** Units that are English words or names too, and so count only after a cue. */
    private static final Pattern ENGLISH = Pattern.compile("(?i)\\p{L}|as|second|atomic|si");

    /** What follows a quantity's name where its unit is being stated. */
    private static final Pattern STATED = Pattern.compile(
            "(?i)(?:\\([tr]\\))?(?: (?:is|are|given|measured|values?|strength|column))*"
                    + "(?: in (?!(?:the|an?|this|[xyz]|col\\w*|vacuum|time|direction|steps)\\b)|[ _]units?(?: is| ?[:=])|\\s*[(\\[](?=[^)\\]]*/))\\s*([^)\\]]+)");

    private static final Pattern ARBITRARY =
            Pattern.compile("(?i)\\barb(itrary|\\b)|\\bnormali[sz]ed\\b|\\brel(ative|\\.) u");
    private static final Pattern SYSTEM = Pattern.compile("(?i)\\b(cgs|gaussian|natural) units|^units?\\s*[:=].*");

    private static final int LONGEST_UNIT_WORDS = 3;

    /**
     * A unit in a clause.
     *
     * @param stated whether it is given as the unit of something, and not just named
     * @param counted whether it belongs to a number, as in "a 5 fs pulse"
     */
    record Mention(String clause, String unit, double size, boolean stated, boolean counted) {}

    private final List<String> clauses;

    TableProse(List<String> lines) {
        clauses = lines.stream()
                .flatMap(CLAUSES::splitAsStream)
                .map(String::strip)
                .toList();
    }

    /** Whether any clause has words that fit a pattern. */
    boolean says(String pattern) {
        return clauses.stream().anyMatch(Pattern.compile(pattern).asPredicate());
    }

    static boolean isArbitrary(String text) {
        return ARBITRARY.matcher(text).find();
    }

    /** The units of a role's dimension, in clauses that are not about another of the roles alone. */
    List<Mention> mentions(ColumnRole role, ColumnRole other) {
        List<Mention> mentions = new ArrayList<>();
        for (String clause : clauses) {
            List<MatchResult> words = WORD.matcher(clause).results().toList();
            for (int first = 0; first < words.size(); first++) {
                for (int last = Math.min(words.size(), first + LONGEST_UNIT_WORDS) - 1; last >= first; last--) {
                    Optional<Mention> found = mention(
                            clause, words.get(first).start(), words.get(last).end(), role);
                    if (found.isPresent()) {
                        boolean ofOther = other.nameIn(
                                                clause.replace(found.get().unit(), ""))
                                        .find()
                                && !role.nameIn(clause.replace(found.get().unit(), ""))
                                        .find();
                        found.filter(each -> !(ofOther && each.size() == 1)).ifPresent(mentions::add);
                        first = last;
                    }
                }
            }
        }
        return mentions;
    }

    private static Optional<Mention> mention(String clause, int start, int end, ColumnRole role) {
        String unit = clause.substring(start, end)
                .replaceFirst("(?<=\\p{L}{2})\\.$", "")
                .replaceFirst("(?i)^(rydberg) (atomic )?units?$", "$1");
        String before = clause.substring(0, start);
        OptionalDouble size = unit.matches(".*[()\\[\\]:=].*") ? OptionalDouble.empty() : role.sizeOf(unit);
        if (size.isEmpty()) {
            return Optional.empty();
        }
        boolean cued = CUE.matcher(before).find();
        boolean hasNumber = Character.isDigit(unit.charAt(0));
        boolean counted = (hasNumber && !before.matches("(?i).*(\\bin|units? of|unit\\w* ?[:=]|[(\\[])\\s*"))
                || clause.substring(end).matches("[)\\]]?\\s*[:=]\\s*[-+.]?\\d.*")
                || (hasNumber && !role.nameIn(before).find());
        if (ENGLISH.matcher(unit).matches() && !(cued && clause.substring(end).matches("\\s*([)\\]].*|\\.?)"))) {
            return Optional.empty();
        }
        boolean stated = !counted && (cued || clause.matches("(?i).*\\bunits?\\b.*"));
        return Optional.of(new Mention(clause, unit, size.getAsDouble(), stated, counted));
    }

    /** A clause that gives a role's unit, or that of the whole table, for when no unit was understood. */
    Optional<String> statement(ColumnRole role) {
        for (String clause : clauses) {
            Matcher name = role.nameIn(clause);
            while (name.find()) {
                if (STATED.matcher(clause).region(name.end(), clause.length()).lookingAt()) {
                    return Optional.of(clause);
                }
            }
            if (SYSTEM.matcher(clause).find() || (!role.isAbscissa() && isArbitrary(clause))) {
                return Optional.of(clause);
            }
        }
        return Optional.empty();
    }
}
