package jrmt.input;

import java.util.List;

/** The input or the command line cannot be used, for the reasons listed. The exit status is 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] problems;

    public InputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = problems.toArray(new String[0]);
    }

    public InputException(String problem) {
        this(List.of(problem));
    }

    public List<String> problems() {
        return List.of(problems);
    }
}
