package jrmt.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as a table's header writes it, such as "hbar/eV", "V fs/nm" or "10^9 V/m": its size in atomic units, and its
 * powers of energy, length and time. The electron's charge counts as 1, so that a volt is an electronvolt.
 */
record TableUnit(double size, int energy, int length, int time) {
    static final TableUnit ONE = new TableUnit(1, 0, 0, 0);
    static final TableUnit ENERGY = new TableUnit(1, 1, 0, 0);
    static final TableUnit LENGTH = new TableUnit(1, 0, 1, 0);
    static final TableUnit TIME = new TableUnit(1, 0, 0, 1);

    private static final Map<String, TableUnit> SYMBOLS = symbols();
    private static final Pattern ATOMIC = Pattern.compile(
            "(hartree)?(au|atu|aut|atomicunits?|atunits?|atomic)(of(time|length|energy|(electric)?field))?");
    private static final Pattern FACTOR = Pattern.compile(
            "^\\s*[x×]?\\s*(10\\s*(?:\\^|\\*\\*)\\s*[({]?[-+]?\\d{1,2}[)}]?|\\d[\\d.]{0,20}(?:e[-+]?\\d\\d?)?)");
    private static final Pattern TERM = Pattern.compile("(/)|(a0|\\p{L}+)(?:\\^?\\{?(-?\\d)}?)?|[\\s*·⋅.()]");

    private static Map<String, TableUnit> symbols() {
        Map<String, TableUnit> symbols = new HashMap<>();
        Map.of(Dimension.ENERGY, ENERGY, Dimension.LENGTH, LENGTH, Dimension.TIME, TIME)
                .forEach((dimension, unit) ->
                        dimension.factors().forEach((name, size) -> symbols.put(name, unit.scaled(size))));
        symbols.keySet().removeAll(List.of("au", "atomicunits"));
        double volt = 1 / Units.HARTREE_EV;
        Map.of(
                        "v",
                        volt,
                        "volt",
                        volt,
                        "volts",
                        volt,
                        "kv",
                        1e3 * volt,
                        "mv",
                        1e6 * volt,
                        "gv",
                        1e9 * volt,
                        "tv",
                        1e12 * volt,
                        "h",
                        1.0,
                        "ryd",
                        0.5,
                        "rydbergs",
                        0.5)
                .forEach((name, size) -> symbols.put(name, ENERGY.scaled(size)));
        Map.of("b", Units.BOHR_NM, "um", 1e3, "mm", 1e6, "cm", 1e7, "m", 1e9, "meter", 1e9, "metre", 1e9)
                .forEach((name, nanometres) -> symbols.put(name, LENGTH.scaled(nanometres / Units.BOHR_NM)));
        symbols.put("hbar", ENERGY.times(TIME, 1));
        symbols.put("ħ", ENERGY.times(TIME, 1));
        symbols.put("e", ONE);
        return symbols;
    }

    TableUnit times(TableUnit other, int power) {
        return new TableUnit(
                size * Math.pow(other.size, power),
                energy + power * other.energy,
                length + power * other.length,
                time + power * other.time);
    }

    private TableUnit scaled(double factor) {
        return new TableUnit(size * factor, energy, length, time);
    }

    /** Whether a text is one of the ways to write "atomic units". */
    static boolean isAtomic(String text) {
        return ATOMIC.matcher(Dimension.plain(text).replace("_", "")).matches();
    }

    /** How many atomic units a text stands for, if it is a unit of this kind. */
    OptionalDouble sizeOf(String text) {
        String rest = text.toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replaceAll("[_ ]per[_ ]", "/")
                .replace("e_h", "eh")
                .replace("a_0", "a0");
        double factor = 1;
        Matcher number = FACTOR.matcher(rest);
        if (number.find()) {
            factor = NumberWithUnit.bare(number.group(1)).orElse(0);
            rest = rest.substring(number.end());
        }
        if (factor == 0 || isAtomic(rest)) {
            return factor == 0 ? OptionalDouble.empty() : OptionalDouble.of(factor);
        }
        OptionalDouble listed = equals(ENERGY.times(LENGTH, -1))
                ? Dimension.FIELD.factor(Dimension.plain(rest))
                : OptionalDouble.empty();
        if (listed.isPresent()) {
            return OptionalDouble.of(factor * listed.getAsDouble());
        }
        // "V/nm fs" and "hbar/e bohr" are both written, and only their dimensions tell how far the slash reaches.
        for (boolean slashReachesOn : new boolean[] {false, true}) {
            Optional<TableUnit> unit = product(rest, slashReachesOn);
            if (unit.isPresent()
                    && unit.get().energy == energy
                    && unit.get().length == length
                    && unit.get().time == time) {
                return OptionalDouble.of(factor * unit.get().size);
            }
        }
        return OptionalDouble.empty();
    }

    private static Optional<TableUnit> product(String text, boolean slashReachesOn) {
        TableUnit product = ONE;
        int sign = 1;
        Matcher term = TERM.matcher(text);
        for (int at = 0; at < text.length(); at = term.end()) {
            if (!term.region(at, text.length()).lookingAt()) {
                return Optional.empty();
            }
            if (term.group(1) != null) {
                sign = -1;
            } else if (term.group(2) != null) {
                TableUnit symbol = SYMBOLS.get(Dimension.plain(term.group(2)));
                if (symbol == null) {
                    return Optional.empty();
                }
                product = product.times(symbol, sign * (term.group(3) == null ? 1 : Integer.parseInt(term.group(3))));
                sign = slashReachesOn ? sign : 1;
            }
        }
        return Optional.of(product);
    }
}
