package jrmt.input;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * Two columns of numbers, as a script or a spreadsheet saves them. Titles, a header and comments may stand above the
 * rows. Only comments and empty rows may stand between them, so that a damaged row is never skipped.
 */
final class TextTable {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern WORD = Pattern.compile("(?i)(?<!\\p{L})(?!nan\\b|inf\\b|infinity\\b)\\p{L}{2}");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z]+(/0)?[!?])\\s*[,;\\t]");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Path file;
    private final List<Dimension> dimensions;
    private final List<List<Double>> columns = List.of(new ArrayList<>(), new ArrayList<>());
    private final double[] factors = {1, 1};
    private final List<String> warnings = new ArrayList<>();
    private final StringBuilder preamble = new StringBuilder();
    private String header = "";

    /** Reads the file. Its first column must rise. */
    TextTable(Path file, Dimension first, Dimension second) throws BadValue {
        this.file = file;
        this.dimensions = List.of(first, second);
        String[] lines = TextFile.clean(TextFile.read(file)).split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            try {
                line(lines[i].strip());
            } catch (BadValue bad) {
                throw new BadValue(new Origin(file.toString(), i + 1) + ": " + bad.reason());
            }
        }
        if (column(0).size() < 4) {
            throw new BadValue(file + " has " + column(0).size() + " rows of two numbers, and needs at least 4");
        }
    }

    /** In atomic units. */
    List<Double> column(int index) {
        return columns.get(index);
    }

    List<String> warnings() {
        return warnings;
    }

    static boolean isDelimited(String line) {
        return line.contains(";") || line.contains("\t") || line.contains(",") || line.contains("|");
    }

    /** The cells of a row that are not empty, without their quotes. */
    static List<String> cells(String line) {
        String separator = line.contains(";") ? ";" : line.contains("\t") ? "\t" : line.contains("|") ? "\\|" : ",";
        List<String> cells = new ArrayList<>();
        for (String cell : isDelimited(line) ? line.split(separator, -1) : SPACES.split(line, -1)) {
            String bare = cell.replace("\"", "").strip();
            bare = bare.endsWith(",") ? bare.substring(0, bare.length() - 1) : bare;
            if (!bare.isEmpty()) {
                cells.add(bare);
            }
        }
        return cells;
    }

    private void line(String line) throws BadValue {
        boolean errorCell = SPREADSHEET_ERROR.matcher(line).lookingAt();
        boolean comment = !errorCell && !line.isEmpty() && "#%!".indexOf(line.charAt(0)) >= 0;
        String text = comment ? line.substring(1).strip() : errorCell ? line : line.split("#", 2)[0];
        List<String> cells = cells(text);
        if (cells.isEmpty() || (comment && !column(0).isEmpty())) {
            return;
        }
        if (!column(0).isEmpty() || !(comment || isTitle(text, cells))) {
            row(text, cells);
        } else if (text.chars().anyMatch(Character::isLetter)) {
            header = Normalizer.normalize(text, Normalizer.Form.NFKC);
            preamble.append(header).append('\n');
        }
    }

    /** A title may hold a number among its words, but not in a cell of its own. */
    private static boolean isTitle(String text, List<String> cells) {
        long numbers =
                cells.stream().filter(cell -> Quantity.bare(cell).isPresent()).count();
        if (numbers > (isDelimited(text) ? 0 : 1)) {
            return false;
        }
        return WORD.matcher(text).find() || cells.stream().noneMatch(cell -> cell.matches("[-+.]*\\d.*"));
    }

    private void row(String text, List<String> cells) throws BadValue {
        double[] values = cells.stream()
                .mapToDouble(cell -> Quantity.bare(cell).orElse(Double.NaN))
                .toArray();
        if (values.length != 2 || !Double.isFinite(values[0]) || !Double.isFinite(values[1])) {
            boolean comma = DECIMAL_COMMA.matcher(text).find() && !text.contains(".");
            throw new BadValue(BadValue.quote(text.replace('\t', ' ')) + " is not a row of two numbers"
                    + (comma ? "; if that is a decimal comma, save the table with decimal points" : "")
                    + (column(0).isEmpty() && WORD.matcher(text).find() ? "; if it is a title, start it with #" : ""));
        }
        List<Double> first = column(0);
        if (first.isEmpty()) {
            readUnits();
        } else if (values[0] * factors[0] <= first.get(first.size() - 1)) {
            throw new BadValue("the first column must rise from row to row, and " + cells.get(0) + " does not");
        } else if (first.size() == Keys.MAX_ROWS) {
            throw new BadValue("more rows than the limit of " + Keys.MAX_ROWS);
        }
        first.add(values[0] * factors[0]);
        column(1).add(values[1] * factors[1]);
    }

    private void readUnits() throws BadValue {
        Optional<List<String>> names = TableHeader.names(header);
        for (int i = 0; i < 2; i++) {
            OptionalDouble factor = names.isEmpty()
                    ? OptionalDouble.empty()
                    : TableHeader.factor(names.get().get(i), dimensions.get(i));
            factors[i] = factor.orElse(1);
            Optional<String> mentioned = TableHeader.mentionedUnit(preamble.toString(), dimensions.get(i));
            if (factor.isEmpty() && mentioned.isPresent()) {
                warnings.add(file + " mentions " + mentioned.get() + ", but column " + (i + 1)
                        + " is read in atomic units; to change that, put the unit in brackets after the column's name"
                        + " in the line above the numbers");
            }
        }
    }
}
