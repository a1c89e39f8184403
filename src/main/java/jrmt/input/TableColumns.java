package jrmt.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jrmt.physics.Axis;

/**
 * Picks the columns of a table and brings them to atomic units, by what its header says and the input's keys. What the
 * header says must be understood: a unit that is not is refused, and never taken for the atomic one.
 */
final class TableColumns {
    /**
     * What the input asks of a table.
     *
     * @param roles the roles that this kind of table may hold, with the abscissa's and then the usual one first
     * @param columns counted from 1; empty to go by the header
     * @param anyUnit whether the values will be scaled to a peak, so that their unit does not matter
     * @param scaled whether the input gives a factor, which is what arbitrary units need
     */
    record Request(
            List<ColumnRole> roles,
            Key<?> columnsKey,
            Key<?> quantityKey,
            List<Integer> columns,
            Optional<ColumnRole> quantity,
            boolean anyUnit,
            boolean scaled) {}

    private final TextTable table;
    private final Request request;
    private final List<Heading> headings;
    private final TableProse prose;
    private final ColumnRole across;
    private final List<String> warnings = new ArrayList<>();
    private final int abscissa;
    private final List<Integer> chosen;
    private final ColumnRole quantity;

    TableColumns(TextTable table, Request request) throws BadValue {
        this.table = table;
        this.request = request;
        across = request.roles().get(0);
        TableHeader header =
                new TableHeader(table, across == ColumnRole.TIME ? ColumnRole.OF_FIELDS : ColumnRole.OF_POTENTIALS);
        headings = header.headings();
        prose = new TableProse(header.prose());
        List<Integer> given =
                request.columns().stream().map(column -> column - 1).toList();
        if (given.stream().anyMatch(column -> column >= table.width())
                || Set.copyOf(given).size() < given.size()) {
            throw refusal("it has " + table.width() + " columns, and "
                    + request.columnsKey().name() + " must name different ones of them");
        }
        if (header.surplus().isPresent()) {
            throw refusal("its header " + BadValue.quote(header.surplus().get()) + " names more columns than the "
                    + table.width() + " that hold numbers");
        }
        if (given.size() == 3) {
            throw refusal(request.columnsKey().name()
                    + " takes the time and one component, or the time and all of x, y and z");
        }
        if (table.mayHaveSplitNumbers() && given.isEmpty() && headings.contains(Heading.NONE)) {
            throw refusal("its rows have " + table.width()
                    + " cells and no decimal point; if it has decimal commas, save it with"
                    + " points or semicolons, and otherwise give "
                    + request.columnsKey().name());
        }
        abscissa = given.isEmpty() ? findAbscissa() : given.get(0);
        chosen = given.isEmpty() ? findValues() : given.subList(1, given.size());
        quantity = findQuantity();
    }

    List<String> warnings() {
        return warnings;
    }

    ColumnRole quantity() {
        return quantity;
    }

    private List<Integer> headed(ColumnRole role) {
        return IntStream.range(0, table.width())
                .filter(column -> headings.get(column).is(role))
                .boxed()
                .toList();
    }

    private int findAbscissa() throws BadValue {
        if (!headed(across).isEmpty()) {
            return headed(across).get(0);
        }
        if (table.width() > 2 && headings.get(0).is(ColumnRole.INDEX)) {
            return 1;
        }
        double[] first = table.column(0);
        if (table.width() > 2
                && IntStream.range(0, first.length).allMatch(row -> first[row] == first[0] + row)
                && firstFall(table.column(1)) < 0
                && table.column(1)[1] > 0) {
            throw refusal("its first column may count the rows, or be the " + across.words() + "; say which with "
                    + request.columnsKey().name());
        }
        return 0;
    }

    private List<Integer> findValues() throws BadValue {
        List<ColumnRole> wanted =
                new ArrayList<>(request.roles().subList(1, request.roles().size()));
        request.quantity().ifPresent(role -> wanted.add(0, role));
        for (ColumnRole role : wanted) {
            List<Integer> found = headed(role);
            List<Integer> components = found.stream()
                    .filter(column -> headings.get(column).axis() >= 0)
                    .toList();
            long axes = components.stream()
                    .map(column -> headings.get(column).axis())
                    .distinct()
                    .count();
            if (found.size() == 1 || (across == ColumnRole.TIME && axes > 1 && axes == components.size())) {
                return found.size() == 1 ? found : components;
            }
            if (!found.isEmpty()) {
                throw refusal(found.size() + " of its columns hold the " + role.words() + "; choose with "
                        + request.columnsKey().name() + ", as in [" + (abscissa + 1) + ", " + (found.get(0) + 1) + "]");
            }
        }
        List<Integer> rest = IntStream.range(0, table.width())
                .filter(column -> column != abscissa)
                .boxed()
                .toList();
        List<Integer> open = rest.stream()
                .filter(column -> headings.get(column).role().isEmpty())
                .toList();
        if (open.size() <= 1) {
            return open.isEmpty() ? rest.subList(0, 1) : open;
        }
        boolean vector = across == ColumnRole.TIME && open.size() == Axis.COUNT;
        if (!(vector
                && open.stream()
                        .map(column -> headings.get(column).text().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining())
                        .matches("x.*y.*z.*"))) {
            warnings.add(table.file() + " does not say what its " + table.width() + " columns are, so "
                    + (vector
                            ? "the last three are read as x, y and z"
                            : "column " + (open.get(0) + 1) + " is read and the later ones are not")
                    + "; name them in a header, or give " + request.columnsKey().name());
        }
        return vector ? open : open.subList(0, 1);
    }

    private ColumnRole findQuantity() throws BadValue {
        Heading first = headings.get(abscissa);
        if (!first.is(across) && first.role().isPresent() && !first.is(ColumnRole.INDEX)) {
            throw refusal("column " + (abscissa + 1) + " is headed " + BadValue.quote(first.text())
                    + ", but must be the " + across.words());
        }
        Heading heading = headings.get(chosen.get(0));
        if (chosen.stream()
                        .map(column -> headings.get(column).role())
                        .distinct()
                        .count()
                > 1) {
            throw refusal("the columns that " + request.columnsKey().name() + " names hold different quantities");
        }
        Optional<ColumnRole> said = heading.role();
        if (request.quantity().isPresent()) {
            ColumnRole given = request.quantity().get();
            if (heading.is(ColumnRole.CHARGE) && given == ColumnRole.RADIUS_TIMES_POTENTIAL) {
                return ColumnRole.CHARGE;
            }
            if (said.isPresent() && said.get() != given) {
                warnings.add(table.file() + ": the column headed " + BadValue.quote(heading.text()) + " is read as the "
                        + given.words() + ", because " + request.quantityKey().name() + " says so");
            }
            return given;
        }
        if (said.isPresent() && (!said.get().isUsable() || said.get().isAbscissa())) {
            throw refusal("column " + (chosen.get(0) + 1) + " is headed " + BadValue.quote(heading.text())
                    + ", but must be the " + request.roles().get(1).words() + " or the "
                    + request.roles().get(2).words());
        }
        return said.isPresent() ? said.get() : unnamedQuantity(heading);
    }

    /** A column without a known name is told by its unit, or else by the prose. */
    private ColumnRole unnamedQuantity(Heading heading) throws BadValue {
        ColumnRole usual = request.roles().get(1);
        ColumnRole other = request.roles().get(2);
        if (other.sizeOf(heading.unit()).isPresent()
                && usual.sizeOf(heading.unit()).isEmpty()) {
            return other;
        }
        boolean ofField = across == ColumnRole.TIME;
        if (prose.says(
                ofField
                        ? "(?i:vector[ _-]?potential)|\\bA(_?[xyz])?\\(t\\)"
                        : "(?i)(?<![\\p{L}-])r ?([*·⋅×]|times|(?= ?V\\(r)) ?(v\\b|the potential)|\\brV\\b")) {
            if (prose.says(ofField ? "(?i:electric[ _-]field)|\\bE(_?[xyz])?\\(t\\)" : "[-−2] ?\\*? ?r ?[*·⋅×]? ?V")) {
                throw refusal("its text leaves open whether it holds the " + usual.words() + " or the " + other.words()
                        + "; give " + request.quantityKey().name());
            }
            return other;
        }
        if (!heading.text().matches("(?i)|[xyz]\\b.*|(units?|amplitude|signal|value|pulse|laser|data|col(umn)?).*")
                && heading.unit().isEmpty()) {
            warnings.add(table.file() + ": the column headed " + BadValue.quote(heading.text()) + " is read as the "
                    + usual.words() + "; head it as in " + usual.example() + ", or give "
                    + request.quantityKey().name());
        }
        return usual;
    }

    /** The times or the radii, in atomic units. */
    List<Double> abscissa() throws BadValue {
        double[] values = table.column(abscissa);
        int fall = firstFall(values);
        boolean negative = across == ColumnRole.RADIUS && values[0] < 0;
        if (fall >= 0 || negative) {
            double[] other = table.column(chosen.get(0));
            boolean swapped = firstFall(other) < 0 && (across == ColumnRole.TIME || other[0] >= 0);
            throw table.problem(
                    negative ? 0 : fall,
                    "the " + across.words() + ", in column " + (abscissa + 1)
                            + (negative
                                    ? ", is negative"
                                    : ", must rise from row to row, and " + RealKind.brief(values[fall]) + " does not")
                            + (swapped
                                    ? "; if the columns are swapped, give "
                                            + request.columnsKey().name() + " = [" + (chosen.get(0) + 1) + ", "
                                            + (abscissa + 1) + "]"
                                    : ""));
        }
        return times(values, size(abscissa, across, quantity));
    }

    /** The values in atomic units, by the index of their Cartesian axis; or under −1 if there is only one column. */
    Map<Integer, List<Double>> values() throws BadValue {
        Map<Integer, List<Double>> values = new TreeMap<>();
        for (int i = 0; i < chosen.size(); i++) {
            int column = chosen.get(i);
            boolean byPlace =
                    !request.columns().isEmpty() || headings.get(column).axis() < 0;
            int axis =
                    chosen.size() == 1 ? -1 : byPlace ? i : headings.get(column).axis();
            double sign = quantity == ColumnRole.CHARGE ? -1 : 1;
            values.put(axis, times(table.column(column), sign * size(column, quantity, across)));
        }
        return values;
    }

    private static int firstFall(double[] values) {
        return IntStream.range(1, values.length)
                .filter(row -> values[row] <= values[row - 1])
                .findFirst()
                .orElse(-1);
    }

    private static List<Double> times(double[] values, double factor) {
        return Arrays.stream(values).mapToObj(value -> value * factor).toList();
    }

    /** The size of a column's unit. Components that give none have that of the one which does. */
    private double size(int column, ColumnRole role, ColumnRole other) throws BadValue {
        Heading heading = Stream.concat(Stream.of(column), chosen.contains(column) ? chosen.stream() : Stream.empty())
                .map(headings::get)
                .filter(each -> !each.unit().isEmpty())
                .findFirst()
                .orElse(Heading.NONE);
        List<TableProse.Mention> mentions = prose.mentions(role, other);
        boolean product = role == ColumnRole.RADIUS_TIMES_POTENTIAL || role == ColumnRole.CHARGE;
        if (heading.unit().isEmpty()) {
            // r V(r) is in the units of its two factors, unless it is given one of its own.
            return role == ColumnRole.RADIUS_TIMES_POTENTIAL
                            && mentions.stream().allMatch(each -> each.size() == 1)
                    ? size(column, ColumnRole.POTENTIAL, other) * size(abscissa, across, role)
                    : sizeInProse(role, mentions);
        }
        OptionalDouble size = role.sizeOf(heading.unit());
        if (size.isEmpty()
                && product
                && ColumnRole.POTENTIAL.sizeOf(heading.unit()).isPresent()) {
            return ColumnRole.POTENTIAL.sizeOf(heading.unit()).orElseThrow() * size(abscissa, across, role);
        }
        if (size.isEmpty()) {
            return unreadable(role, heading.text());
        }
        for (TableProse.Mention mention : mentions) {
            if (mention.stated()
                    && mention.size() != 1
                    && differ(mention.size(), size.getAsDouble())
                    && role.nameIn(mention.clause()).lookingAt()) {
                throw twoUnits(role, heading.text(), mention.clause());
            }
        }
        return size.getAsDouble();
    }

    private double sizeInProse(ColumnRole role, List<TableProse.Mention> mentions) throws BadValue {
        List<TableProse.Mention> stated = mentions.stream()
                .filter(each -> each.stated() && each.size() != 1)
                .toList();
        for (TableProse.Mention mention : stated) {
            if (differ(mention.size(), stated.get(0).size())) {
                throw twoUnits(role, stated.get(0).clause(), mention.clause());
            }
        }
        Optional<String> statement = prose.statement(role);
        boolean atomic = mentions.stream()
                .anyMatch(each -> each.size() == 1
                        && !each.counted()
                        && (statement.isEmpty()
                                || statement.get().equals(each.clause())
                                || statement.get().matches("(?i)units?\\b.*")));
        if (!stated.isEmpty()) {
            if (atomic
                    && statement.isPresent()
                    && stated.stream().noneMatch(each -> each.clause().equals(statement.get()))
                    && !statement.get().matches("(?i)units?\\b.*")) {
                throw twoUnits(role, statement.get(), stated.get(0).clause());
            }
            return stated.get(0).size();
        }
        if (atomic) {
            return 1;
        }
        Optional<String> unclear = statement.or(() -> mentions.stream()
                .filter(each -> !each.counted())
                .map(TableProse.Mention::clause)
                .findFirst());
        if (unclear.isPresent()) {
            return unreadable(role, unclear.get());
        }
        mentions.stream()
                .filter(each -> !TableUnit.isAtomic(each.unit().replaceFirst("^[\\d.e+-]+", "")))
                .findFirst()
                .ifPresent(mention -> warnings.add(table.file() + " mentions " + mention.unit() + ", but the "
                        + role.words() + " is read in atomic units; give its column's unit in the" + " header, as in "
                        + role.example()));
        return 1;
    }

    private double unreadable(ColumnRole role, String text) throws BadValue {
        if (!role.isAbscissa() && (request.anyUnit() || (request.scaled() && TableProse.isArbitrary(text)))) {
            return 1;
        }
        throw refusal(
                "its header says " + BadValue.quote(text) + ", in which jrmt cannot read a unit of the " + role.words()
                        + "; head the column as in " + role.example() + ", with au for atomic units"
                        + (across == ColumnRole.TIME && role != across
                                ? ", or give the intensity that the table is to be scaled to"
                                : ""));
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one / other - 1) > 1e-9;
    }

    private BadValue twoUnits(ColumnRole role, String one, String other) {
        return refusal("its header gives the " + role.words() + " two units, in " + BadValue.quote(one) + " and in "
                + BadValue.quote(other));
    }

    private BadValue refusal(String cause) {
        return new BadValue(table.file() + ": " + cause);
    }
}
