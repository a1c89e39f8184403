package jrmt.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers the problems and warnings of one input, so that the user gets them all at once, in the file's order. */
final class Findings {
    private static final int MOST_SHOWN = 40;

    private record Problem(int line, String text) {}

    private final List<Problem> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    void problem(Origin origin, String cause) {
        problems.add(new Problem(origin.line() == 0 ? Integer.MAX_VALUE : origin.line(), origin + ": " + cause));
    }

    void problem(Section section, Key<?> key, String cause) {
        problem(section.origin(key), section.name(key) + ": " + cause);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void throwIfAny() {
        if (problems.isEmpty()) {
            return;
        }
        List<String> texts = new ArrayList<>(problems.stream()
                .sorted(Comparator.comparingInt(Problem::line))
                .map(Problem::text)
                .distinct()
                .limit(MOST_SHOWN)
                .toList());
        if (texts.size() == MOST_SHOWN && problems.size() > MOST_SHOWN) {
            texts.add("and " + (problems.size() - MOST_SHOWN) + " more problems");
        }
        throw new InputException(texts);
    }
}
