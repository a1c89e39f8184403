package jrmt.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Sorts the text of a table into a heading for each column and the remaining prose. It knows a line of names, a line
 * of units under it, and one line for each column, as in "column 2: E (V/m)".
 */
final class TableHeader {
    private static final Pattern LABEL =
            Pattern.compile("(?i)^(?:col(?:umn)?s?|units?|variables|fields|format|names?)\\s*[:=]\\s*");
    private static final Pattern ONE_COLUMN = Pattern.compile(
            "(?i)(?:col(?:umn)?\\.? ?#?(\\d{1,3})\\s*(?:[:=)-]|is)?|(\\d{1,3})\\s*[:.)=-])\\s+(\\S.{0,80})");

    /** A cell that is longer than this is prose. */
    private static final int LONGEST_CELL = 80;

    private final List<ColumnRole> roles;
    private final List<Heading> headings;
    private final List<String> prose = new ArrayList<>();
    private Optional<String> surplus = Optional.empty();

    TableHeader(TextTable table, List<ColumnRole> roles) {
        this.roles = roles;
        headings = new ArrayList<>(Collections.nCopies(table.width(), Heading.NONE));
        List<String> lines = table.above();
        boolean underNames = false;
        for (int i = 0; i < lines.size(); i++) {
            underNames = line(lines.get(i), underNames, i == lines.size() - 1);
        }
        prose.addAll(table.comments());
    }

    List<Heading> headings() {
        return headings;
    }

    List<String> prose() {
        return prose;
    }

    /** Returns whether the line named the columns. */
    private boolean line(String line, boolean underNames, boolean last) {
        List<String> cells = cells(LABEL.matcher(line).replaceFirst(""));
        List<Heading> parsed =
                cells.stream().map(cell -> Heading.parse(cell, roles)).toList();
        boolean names = parsed.stream()
                .anyMatch(
                        heading -> heading.role().filter(ColumnRole::isAbscissa).isPresent());
        long units = cells.stream()
                .filter(cell -> cell.matches("[(\\[].*") || Heading.isUnit(cell, roles))
                .count();
        Matcher one = ONE_COLUMN.matcher(line);
        int column = one.matches() ? Integer.parseInt(Objects.requireNonNullElse(one.group(1), one.group(2))) : 0;
        if ((!names || (column > 0 && one.group(1) != null && !line.matches("(?i).+\\bcol(umn)?\\b.*")))
                && column >= 1
                && column <= headings.size()) {
            headings.set(column - 1, Heading.parse(one.group(3), roles));
        } else if (!names && !cells.isEmpty() && (units == cells.size() || (underNames && (units > 0 || last)))) {
            for (int i = 0; i < cells.size(); i++) {
                headings.set(i, headings.get(i).withUnitBelow(cells.get(i)));
            }
        } else if (names
                || (last
                        && parsed.stream()
                                .anyMatch(heading -> !heading.unit().isEmpty()
                                        || cells.stream().noneMatch(cell -> cell.contains(" ")))
                        && headings.stream().allMatch(Heading.NONE::equals))) {
            name(parsed);
            if (!names) {
                prose.add(line);
            }
            return true;
        } else {
            prose.add(line);
            if (cells.isEmpty()) {
                namesWithoutColumns(line);
            }
        }
        return false;
    }

    /** Names that cannot be matched to the columns still say what the table holds, and in which units. */
    private void namesWithoutColumns(String line) {
        List<Heading> parsed = split(line, "[,;|\t]|(?<![\\s/]|\\bin)\\s+(?![\\s(\\[/]|in\\b)").stream()
                .filter(cell -> cell.length() <= LONGEST_CELL)
                .map(cell -> Heading.parse(cell, roles))
                .toList();
        boolean names = parsed.size() > 1
                && parsed.get(0).role().filter(ColumnRole::isAbscissa).isPresent()
                && parsed.get(1).role().filter(role -> !role.isAbscissa()).isPresent();
        if (names
                && parsed.size() > headings.size()
                && parsed.stream().allMatch(heading -> heading.role().isPresent())) {
            surplus = Optional.of(line);
        }
        for (Heading heading : parsed) {
            if (heading.role().filter(ColumnRole::isUsable).isPresent()
                    && (names || (heading.text().matches(".*[/_].*") && Heading.isUnit(heading.unit(), roles)))) {
                prose.add(heading.role().get().words() + (heading.unit().isEmpty() ? "" : " in " + heading.unit()));
            }
        }
    }

    /** A line that names more columns than the rows have, if no other line names them. */
    Optional<String> surplus() {
        return surplus.filter(line -> headings.stream().allMatch(Heading.NONE::equals));
    }

    /** A unit that an earlier line gave stays, unless this one gives another. */
    private void name(List<Heading> parsed) {
        for (int i = 0; i < parsed.size(); i++) {
            Heading heading = parsed.get(i);
            String earlier = headings.get(i).unit();
            boolean keeps =
                    heading.unit().isEmpty() && (headings.get(i).role().isEmpty() || Heading.isUnit(earlier, roles));
            headings.set(i, keeps ? heading.withUnitBelow(earlier) : heading);
        }
    }

    /** A cell for each column, by the first way of splitting the line that gives as many; or none. */
    private List<String> cells(String line) {
        List<List<String>> ways = new ArrayList<>();
        for (String separator : List.of(";", "\t", "\\|", ",", "(?<=\") +(?=\")")) {
            ways.add(split(line, separator));
        }
        ways.add(split(line, "(?<![\\s/]|\\bin)\\s+(?![\\s(\\[/]|in\\b)"));
        ways.add(split(line, "\\s{2,}"));
        ways.add(split(line, "(?<=[)\\]])\\s+(?![\\s(\\[])"));
        ways.add(split(line, "\\s+|(?<=])(?=\\[)"));
        ways.add(split(line, "\\s+(?=\\d{1,3}[:.)]|[(\\[]\\d{1,3}[)\\]])"));
        ways.add(namesWithUnits(line));
        for (List<String> cells : ways) {
            if (cells.size() == headings.size() && cells.stream().allMatch(cell -> cell.length() <= LONGEST_CELL)) {
                return cells;
            }
        }
        // A data frame saved with its index has no name above that.
        List<String> named = split(line, "[,;\t]");
        return line.matches("(\"\")?[,;].{1,400}") && named.size() == headings.size() - 1
                ? Stream.concat(Stream.of("index"), named.stream()).toList()
                : List.of();
    }

    /** Splits "time fs electric field V/m" after each word that is a unit. */
    private List<String> namesWithUnits(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        for (String word : split(line, "\\s+")) {
            boolean ends = !cell.isEmpty() && word.length() > 1 && Heading.isUnit(word, roles);
            cell.append(word).append(' ');
            if (ends) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        return cell.isEmpty() ? cells : List.of();
    }

    /** Splits outside brackets, and drops what is empty. */
    private static List<String> split(String line, String separator) {
        List<String> cells = new ArrayList<>();
        Matcher gap = Pattern.compile(separator).matcher(line);
        int start = 0;
        while (gap.find()) {
            String cell = line.substring(start, gap.start());
            if (cell.chars()
                            .map(letter -> "([".indexOf(letter) >= 0 ? 1 : ")]".indexOf(letter) >= 0 ? -1 : 0)
                            .sum()
                    <= 0) {
                cells.add(cell);
                start = gap.end();
            }
        }
        cells.add(line.substring(start));
        return cells.stream()
                .map(cell -> cell.replace("\"", "").strip())
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
