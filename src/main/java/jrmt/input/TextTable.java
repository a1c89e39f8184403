package jrmt.input;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Columns of numbers, as a script or a spreadsheet saves them. Titles, a header and comments may stand above the rows.
 * Only comments and empty rows may stand between them, so that a damaged row is never skipped.
 */
final class TextTable {
    static final int MOST_COLUMNS = 1000;

    private static final int FEWEST_ROWS = 4;

    /** Text beyond this many lines, or this many letters in a line, is no header. */
    private static final int MOST_TEXT = 2000;

    private static final Pattern COMMA_NUMBER = Pattern.compile("[-+−]?\\d*,\\d+(?:[eEdD][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("[-+]?\\d{1,30}(?:\\.\\d{0,30})?(?:[eE][-+]?\\d{1,3})?");

    /** Fortran leaves out the E before an exponent of three digits. */
    private static final Pattern FORTRAN_NUMBER = Pattern.compile("([-+]?\\d?\\.\\d+)([-+]\\d{3})");

    private static final Pattern WORD = Pattern.compile("(?i)(?<!\\p{L})(?!nan\\b|inf\\b|infinity\\b)\\p{L}{2}");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z]+(/0)?[!?])\\s*[,;\\t]");
    private static final Pattern COMMENT = Pattern.compile("^(?:[#%!@]+|//)");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern QUOTED_COMMA = Pattern.compile("\"\\s*,|,\\s*\"");
    private static final Pattern SPACE_BETWEEN_DIGITS = Pattern.compile("\\d +[-+−]?\\d");

    /** A line of the file that holds numbers. */
    private record Row(int line, String text, List<String> cells) {}

    private final Path file;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> above = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private final int width;
    private final boolean decimalComma;

    TextTable(Path file) throws BadValue {
        this.file = file;
        String[] lines = TextFile.clean(TextFile.read(file)).split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            line(i + 1, lines[i].strip());
        }
        if (rows.size() > Keys.MAX_ROWS) {
            throw problem(Keys.MAX_ROWS, "more rows than the limit of " + Keys.MAX_ROWS);
        }
        width = usualWidth();
        decimalComma = hasDecimalCommas();
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).cells().size() != width || width > MOST_COLUMNS) {
                throw notNumbers(row);
            }
        }
        if (rows.size() < FEWEST_ROWS) {
            throw new BadValue(file + " has " + rows.size() + " rows of numbers, and needs at least " + FEWEST_ROWS);
        }
    }

    Path file() {
        return file;
    }

    int width() {
        return width;
    }

    /** The lines of text above the rows, without their comment marks. */
    List<String> above() {
        return above;
    }

    /** The comments beside, between and below the rows. */
    List<String> comments() {
        return comments;
    }

    /** Whether commas part the cells and no number has a point, as if decimal commas had split each number in two. */
    boolean mayHaveSplitNumbers() {
        return !decimalComma
                && width > 2
                && rows.stream()
                        .allMatch(row -> row.text().contains(",") && !row.text().contains("."));
    }

    /** The numbers of a column, counted from 0, as they are written. A column that is not asked for may hold anything. */
    double[] column(int index) throws BadValue {
        double[] values = new double[rows.size()];
        for (int row = 0; row < values.length; row++) {
            String cell = rows.get(row).cells().get(index);
            values[row] = number(decimalComma ? cell.replace(',', '.') : cell);
            if (!Double.isFinite(values[row])) {
                throw notNumbers(row);
            }
        }
        return values;
    }

    BadValue problem(int row, String cause) {
        return new BadValue(new Origin(file.toString(), rows.get(row).line()) + ": " + cause);
    }

    private static double number(String cell) {
        if (PLAIN_NUMBER.matcher(cell).matches()) {
            return Double.parseDouble(cell);
        }
        return NumberWithUnit.bare(FORTRAN_NUMBER.matcher(cell).replaceFirst("$1e$2"))
                .orElse(Double.NaN);
    }

    private void line(int number, String line) {
        boolean errorCell = SPREADSHEET_ERROR.matcher(line).lookingAt();
        if (!errorCell && COMMENT.matcher(line).lookingAt()) {
            keep(rows.isEmpty() ? above : comments, COMMENT.matcher(line).replaceFirst(""));
            return;
        }
        String[] parts = errorCell ? new String[] {line} : line.split("#", 2);
        List<String> cells = cells(parts[0]);
        if (rows.isEmpty() && !cells.isEmpty() && isTitle(parts[0], cells)) {
            keep(above, parts[0]);
        } else if (!cells.isEmpty()) {
            rows.add(new Row(number, parts[0], cells));
        }
        if (parts.length > 1) {
            keep(comments, parts[1]);
        }
    }

    private static void keep(List<String> lines, String text) {
        if (lines.size() < MOST_TEXT
                && text.length() < MOST_TEXT
                && text.chars().anyMatch(Character::isLetter)) {
            lines.add(Normalizer.normalize(text, Normalizer.Form.NFKC).strip());
        }
    }

    /** The cells of a row that are not empty, without their quotes. */
    private static List<String> cells(String line) {
        String[] parts;
        if (line.contains(";") || line.contains("\t") || line.contains("|")) {
            parts = line.split(line.contains(";") ? ";" : line.contains("\t") ? "\t" : "\\|", -1);
        } else if (QUOTED_COMMA.matcher(line).find() && !line.contains(".")) {
            parts = splitOutsideQuotes(line);
        } else if (line.contains(",")
                && (line.contains(", ") || !SPACE_BETWEEN_DIGITS.matcher(line).find())) {
            parts = line.split(",", -1);
        } else {
            parts = SPACES.split(line, -1);
        }
        List<String> cells = new ArrayList<>();
        for (String cell : parts) {
            String bare = cell.replace("\"", "").strip();
            bare = bare.endsWith(",") ? bare.substring(0, bare.length() - 1) : bare;
            if (!bare.isEmpty()) {
                cells.add(bare);
            }
        }
        return cells;
    }

    private static String[] splitOutsideQuotes(String line) {
        char[] letters = line.toCharArray();
        boolean quoted = false;
        for (int i = 0; i < letters.length; i++) {
            quoted ^= letters[i] == '"';
            letters[i] = letters[i] == ',' && !quoted ? ';' : letters[i];
        }
        return new String(letters).split(";", -1);
    }

    /** A title may hold numbers among its words, or one after a name that ends in a colon or an equals sign. */
    private static boolean isTitle(String text, List<String> cells) {
        long numbers = cells.stream()
                .filter(cell -> !Double.isNaN(number(cell.replace(',', '.'))))
                .count();
        if (Character.isLetter(text.codePointAt(0)) && (text.contains(":") || text.contains("="))) {
            return true;
        }
        boolean delimited = text.chars().anyMatch(letter -> ";\t,|".indexOf(letter) >= 0);
        if (numbers > (delimited ? 0 : Math.max(1, (cells.size() - 1) / 2))) {
            return false;
        }
        return WORD.matcher(text).find() || cells.stream().noneMatch(cell -> cell.matches("[-+.]*\\d.*"));
    }

    private int usualWidth() {
        Map<Integer, Integer> counts = new TreeMap<>();
        rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
        return Math.max(
                2,
                counts.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(2));
    }

    /** A comma in a number is a decimal comma if no number has a point, and it cannot be parting thousands. */
    private boolean hasDecimalCommas() {
        return rows.stream().noneMatch(row -> row.text().contains("."))
                && rows.stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> COMMA_NUMBER.matcher(cell).matches()
                                && !THOUSANDS.matcher(cell).matches());
    }

    private BadValue notNumbers(int index) {
        Row row = rows.get(index);
        boolean comma = !decimalComma
                && (row.cells().stream().anyMatch(cell -> cell.contains(","))
                        || (row.text().contains(",")
                                && !row.text().contains(".")
                                && Math.max(width, row.cells().size()) > 2));
        return problem(
                index,
                BadValue.quote(row.text().replace('\t', ' ')) + " is not a row of " + (width == 2 ? "two" : width)
                        + " numbers"
                        + (comma
                                ? "; if that is a decimal comma or a thousands separator, save the table with decimal points alone"
                                : "")
                        + (WORD.matcher(row.text()).find() ? "; if it is a title, start it with #" : ""));
    }
}
