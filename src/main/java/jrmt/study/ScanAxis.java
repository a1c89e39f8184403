package jrmt.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jrmt.input.Dimension;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.PulseKeys;
import jrmt.report.Format;

/**
 * The key of a scan and its values, as they were written.
 *
 * @param path "table.key" or "pulse.2.key"
 */
public record ScanAxis(String path, List<String> values) {
    private static final int MAX_POINTS = 10_000;
    private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d\\d?)?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + ":" + NUMBER + ":(\\d{1,9})\\s*([^\\d,:.][^,:]*)?");

    /** Reads "table.key=a,b,c", or "table.key=FROM:TO:COUNT UNIT" for evenly spaced values. */
    public static ScanAxis parse(String text) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2) {
            throw new InputException("--over takes table.key=a,b,c or table.key=FROM:TO:COUNT");
        }
        String path = sides[0].strip().toLowerCase(Locale.ROOT);
        Matcher range = RANGE.matcher(sides[1].strip());
        List<String> values = range.matches() ? evenlySpaced(range) : listed(sides[1]);
        if (values.size() > MAX_POINTS || values.contains("")) {
            throw new InputException("--over takes 1 to " + MAX_POINTS + " values, none of them empty");
        }
        List<String> notZero =
                values.stream().filter(value -> !value.matches("[0.]+")).toList();
        long bare = notZero.stream()
                .filter(value -> value.replaceAll("[dD]", "e").matches(NUMBER))
                .count();
        if (Input.keyAt(path).dimension() != Dimension.NUMBER && bare > 0 && bare < notZero.size()) {
            throw new InputException("--over has values with and without a unit; give each its unit, as in 30eV,40eV");
        }
        return new ScanAxis(path, values);
    }

    private static List<String> evenlySpaced(Matcher range) {
        double from = Double.parseDouble(range.group(1));
        double to = Double.parseDouble(range.group(2));
        int count = Integer.parseInt(range.group(3));
        if (count < 2 || count > MAX_POINTS) {
            throw new InputException("--over: in FROM:TO:COUNT the count must be 2 to " + MAX_POINTS);
        }
        String unit = Objects.requireNonNullElse(range.group(4), "");
        return IntStream.range(0, count)
                .mapToObj(i -> Format.number((from * (count - 1 - i) + to * i) / (count - 1), 12) + unit)
                .toList();
    }

    /** Splits at the commas outside brackets, so that a value may be a list. */
    private static List<String> listed(String text) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == ',' && depth == 0)) {
                values.add(text.substring(start, i).strip());
                start = i + 1;
            } else {
                depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
            }
        }
        return values;
    }

    /** The input file need not give the key itself, so it is read with this override. */
    public String firstOverride() {
        return path + "=" + values.get(0);
    }

    Key<?> key() {
        return Input.keyAt(path);
    }

    /** A point's directory is named after its value, so that a scan can be given more values later. */
    String directoryName(String value) {
        return key().name() + "_" + value.replaceAll("[\\s\"'\\[\\]]", "").replaceAll("[^\\p{L}\\d.+-]", "_");
    }

    /** Whether the two would set the same key of the same table. */
    boolean overlaps(ScanAxis other) {
        OptionalInt pulse = Input.pulseAt(path);
        OptionalInt others = Input.pulseAt(other.path);
        return key() == other.key() && (pulse.isEmpty() || others.isEmpty() || pulse.equals(others));
    }

    /** Whether it moves one pulse against the others. */
    boolean isDelay() {
        return (key() == Keys.DELAY && Input.pulseAt(path).isPresent()) || key() == PulseKeys.PEAK_AT;
    }

    /** A point's place along each axis. The last axis counts fastest. */
    static List<Integer> placesAt(List<ScanAxis> axes, int point) {
        int inner = axes.get(axes.size() - 1).values.size();
        return axes.size() == 1 ? List.of(point) : List.of(point / inner, point % inner);
    }

    static List<String> valuesAt(List<ScanAxis> axes, int point) {
        List<Integer> places = placesAt(axes, point);
        return IntStream.range(0, axes.size())
                .mapToObj(i -> axes.get(i).values.get(places.get(i)))
                .toList();
    }
}
