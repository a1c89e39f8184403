package jrmt.input;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a header says about one column, as in "E_x (V/m)", "t/fs", "time_fs", "A(t)" or "[eV/A]".
 *
 * @param text as it was written; empty for a column without a heading
 * @param axis the index of the Cartesian component that it names, or −1
 * @param unit as it was written, and not yet understood; empty if there is none
 */
record Heading(String text, Optional<ColumnRole> role, int axis, String unit) {
    static final Heading NONE = new Heading("", Optional.empty(), -1, "");

    private static final Pattern NUMBERING =
            Pattern.compile("^(?:\\d{1,3} ?[:.)=]|[\\[(]\\d{1,3}[\\])]:?) ?(?=\\p{L})");
    private static final Pattern ARGUMENT = Pattern.compile("(?i)(?<=[\\p{L}\\d)]) ?[(\\[][tr][)\\]]");
    private static final Pattern AXIS = Pattern.compile("(?i)^(?:[ _-]?([xyz])(?!\\p{L})|[(\\[]([xyz123])[)\\]])");

    /** Words that may stand before or after a name without changing what it means. */
    private static final String QUALIFIER =
            "(?:total|tot|laser|pulse|pump|probe|ir|nir|xuv|uv|thz|real|re|ext|external|eff|effective|model|sae|radial"
                    + "|strength|amplitude|values?|component|axis|grid|data|trace|electric|field|potential|of|[tr]|[eav]|\\d+)(?![\\p{L}/])";

    private static final Pattern LEADING =
            Pattern.compile("(?i)^(?:real|re|total|radial|effective|model|laser|pump|probe|xuv|ir)[ _](?=\\p{L})");
    private static final Pattern TRAILING = Pattern.compile("(?i)^(?:[ _-]*" + QUALIFIER + "){1,6}");

    static Heading parse(String cell, List<ColumnRole> roles) {
        String text = cell.replaceAll("[\"'$]", "").strip();
        String name = ARGUMENT.matcher(NUMBERING.matcher(text).replaceFirst("")).replaceAll("");
        name = LEADING.matcher(name).replaceFirst("");
        for (ColumnRole role : roles) {
            Matcher found = role.nameIn(name);
            if (found.lookingAt()
                    && !(isUnit(name, roles)
                            && found.end() < name.length()
                            && !isUnit(name.substring(found.end() + 1), List.of(role)))) {
                return named(text, role, name.substring(found.end()), roles);
            }
        }
        return new Heading(text, Optional.empty(), -1, unitIn(name, roles));
    }

    private static Heading named(String text, ColumnRole role, String afterName, List<ColumnRole> roles) {
        String rest = afterName;
        int axis = -1;
        for (int turn = 0; turn < 2; turn++) {
            Matcher component = AXIS.matcher(rest);
            if (component.find()) {
                axis = "xyz123"
                                .indexOf(Objects.requireNonNullElse(component.group(1), component.group(2))
                                        .toLowerCase(Locale.ROOT))
                        % 3;
                rest = rest.substring(component.end());
            }
            if (role.sizeOf(bare(rest)).isEmpty()) {
                rest = TRAILING.matcher(rest).replaceFirst("");
            }
        }
        String unit = role.sizeOf(bare(rest)).isPresent() ? "" : unitIn(rest, roles);
        return new Heading(text, Optional.of(role), axis, unit.isEmpty() ? bare(rest) : unit);
    }

    /** The unit that ends a name which is not understood: what is in brackets or after a slash, or a known one. */
    private static String unitIn(String name, List<ColumnRole> roles) {
        Matcher bracket = Pattern.compile("[(\\[{].*[)\\]}]$").matcher(name);
        if (bracket.find()) {
            return bare(bracket.group());
        }
        for (int start = 0; start < name.length(); start++) {
            if ((start == 0 || " _/".indexOf(name.charAt(start - 1)) >= 0) && isUnit(name.substring(start), roles)) {
                // The end of "kJ/m" is a unit too, but not the one that was meant.
                return start > 0
                                && name.lastIndexOf('/', start - 1) > 0
                                && name.substring(0, start).matches(".*[ _/].*/")
                        ? name
                        : name.substring(start);
            }
        }
        return name.contains("/") ? name : "";
    }

    /** Without what joins a unit to its name. */
    private static String bare(String unit) {
        String bare = unit.replaceFirst("^[\\s_/,:]+", "").strip();
        bare = bare.matches("[(\\[{].*[)\\]}]")
                ? bare.substring(1, bare.length() - 1).strip()
                : bare;
        return bare.replaceFirst("(?i)^in[ _](units of )?", "");
    }

    static boolean isUnit(String text, List<ColumnRole> roles) {
        return roles.stream().anyMatch(role -> role.sizeOf(text).isPresent());
    }

    /** A heading from a line of units, which stands under the line of this one. */
    Heading withUnitBelow(String cell) {
        String below = bare(cell.replace("\"", ""));
        return below.matches("-*") ? this : new Heading((text + " " + cell).strip(), role, axis, below);
    }

    boolean is(ColumnRole wanted) {
        return role.equals(Optional.of(wanted));
    }
}
