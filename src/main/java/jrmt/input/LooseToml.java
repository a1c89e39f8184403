package jrmt.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Rewrites what people type into strict TOML, line for line: keys in lower case, straight quotes, and quotes around
 * a value such as 40eV or 1.0d14. Strict TOML keeps its meaning.
 */
final class LooseToml {
    static final int MAX_NESTING = 8;

    private static final Pattern STRICT = Pattern.compile(
            "true|false|[+-]?(0|[1-9]\\d{0,17})(\\.\\d{1,40})?([eE][+-]?\\d\\d?)?|[+-]?[1-9]\\d{0,2}(_\\d{3}){1,5}");

    private final String text;
    private final String source;
    private final StringBuilder strict = new StringBuilder();
    private final Deque<Character> open = new ArrayDeque<>();
    private int at;
    private boolean inValue;

    private LooseToml(String text, String source) {
        this.text = text;
        this.source = source;
    }

    static String tighten(String text, String source) {
        LooseToml loose = new LooseToml(text, source);
        while (loose.at < text.length()) {
            loose.next();
        }
        return loose.strict.append('\n').toString();
    }

    private void next() {
        char letter = text.charAt(at);
        if (letter == '#') {
            at = until("\n", at);
        } else if ("\"'“”„‘’".indexOf(letter) >= 0) {
            string(letter);
        } else if (inValue && " \t\n[]{},".indexOf(letter) < 0) {
            bareValue();
        } else {
            punctuation(letter);
        }
    }

    private void punctuation(char letter) {
        if (letter == '[' || letter == '{') {
            open.push(letter);
            inValue &= letter == '[';
            if (open.size() > MAX_NESTING) {
                throw tooDeep();
            }
        } else if (letter == ']' || letter == '}') {
            open.poll();
            inValue |= letter == '}';
        } else if (letter == '=') {
            inValue = true;
        } else if (letter == ',' && !open.isEmpty() && open.peek() == '{') {
            inValue = false;
        } else if (letter == '\n' && (open.isEmpty() || !inValue || startsEntry())) {
            open.clear();
            inValue = false;
        } else if (letter == '.' && text.substring(at, until("=\n", at)).split("\\.", -1).length > MAX_NESTING) {
            throw tooDeep();
        }
        strict.append(Character.toLowerCase(letter));
        at++;
    }

    /** Whether the next line is "key = ...", so that a list before it was never closed. */
    private boolean startsEntry() {
        int end = until("=\n#{\"'", at + 1);
        return end < text.length() && text.charAt(end) == '=';
    }

    private InputException tooDeep() {
        int line = 1
                + (int) text.chars().limit(at).filter(letter -> letter == '\n').count();
        return new InputException(new Origin(source, line) + ": nested deeper than the limit of " + MAX_NESTING);
    }

    private void bareValue() {
        int end = until(open.isEmpty() ? "#\n" : "#\n,]}", at);
        String value = text.substring(at, end).strip();
        if (STRICT.matcher(value).matches()) {
            strict.append(value);
        } else {
            quoted(value);
        }
        at = end;
    }

    private void string(char quote) {
        int start = at;
        String triple = String.valueOf(quote).repeat(3);
        if (quote < 128 && text.startsWith(triple, at)) {
            int close = text.indexOf(triple, at + 3);
            at = close < 0 ? text.length() : close + 3;
            strict.append(text, start, at);
            return;
        }
        String closers = quote < 128 ? quote + "\n" : "“”‘’\n";
        int end = until(closers, at + 1);
        while (quote == '"' && end < text.length() && text.charAt(end) == '"' && escaped(end)) {
            end = until(closers, end + 1);
        }
        boolean closed = end < text.length() && text.charAt(end) != '\n';
        at = closed ? end + 1 : end;
        if (closed && quote > 127) {
            quoted(text.substring(start + 1, end));
        } else {
            String string = text.substring(start, at);
            strict.append(inValue ? string : string.toLowerCase(Locale.ROOT));
        }
    }

    private boolean escaped(int quote) {
        int before = quote - 1;
        while (text.charAt(before) == '\\') {
            before--;
        }
        return (quote - before) % 2 == 0;
    }

    private void quoted(String value) {
        strict.append('"')
                .append(value.replace("\\", "\\\\").replace("\"", "\\\""))
                .append('"');
    }

    private int until(String stops, int from) {
        int end = from;
        while (end < text.length() && stops.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }
}
