package jrmt.input;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column of a table holds, with the names that headers give it. The first role whose name fits is taken. */
enum ColumnRole {
    TIME("time", "t (fs)", TableUnit.TIME, "times?|zeit|temps|tau|t", "s"),
    VECTOR_POTENTIAL(
            "vector potential",
            "A (au)",
            TableUnit.ENERGY.times(TableUnit.TIME, 1).times(TableUnit.LENGTH, -1),
            "vector[ _-]?potentials?|vec[ _]?pot|a[ _-]?field|avec|a",
            "V s/m"),
    FIELD(
            "electric field",
            "E (V/m)",
            TableUnit.ENERGY.times(TableUnit.LENGTH, -1),
            "(?:electric(?:al)?|laser|el?\\.?)?[ _-]?fields?|feld|e|f",
            "V/m"),
    RADIUS_TIMES_POTENTIAL(
            "r V(r)", "r*V (au)", TableUnit.ENERGY.times(TableUnit.LENGTH, 1), "r ?(?:[*·⋅×._]|times)? ?[vu]", ""),
    /** Z(r) = −r V(r). */
    CHARGE(
            "effective charge",
            "Z (au)",
            TableUnit.ENERGY.times(TableUnit.LENGTH, 1),
            "[-−] ?r ?[*·⋅×._]? ?[vu]|(?:effective |screened )?charge|z_?eff|z",
            ""),
    RADIUS("radius", "r (bohr)", TableUnit.LENGTH, "radius|radii|distances?|lengths?|r", "m"),
    POTENTIAL("potential", "V (eV)", TableUnit.ENERGY, "potential(?:[ _]energy)?|energy|energies|pot|v_?eff|v|u", ""),
    /** A count of the rows. */
    INDEX("row's number", "", TableUnit.ONE, "iter(?:ation)?|index|idx|step|row|no\\.?|n|i(?! ?[(\\[/])", ""),
    /** Something that jrmt cannot use, and must not mistake for what it can. */
    OTHER(
            "other quantity",
            "",
            TableUnit.ONE,
            "intensity|irradiance|power|env(?:elope)?|phase|freq(?:uency)?|omega|wavelength|lambda|spectrum|dipole|current|density|magnetic"
                    + "|imag(?:inary)?|im|abs|error|err|sigma|\\|\\w+\\||d[vea]/d[rt]|2 ?\\*? ?(?:r ?\\*? ?v|z)|[ef](?:\\^|\\*\\*)2|[bhijp]",
            "");

    static final List<ColumnRole> OF_FIELDS = List.of(OTHER, TIME, VECTOR_POTENTIAL, FIELD, INDEX);
    static final List<ColumnRole> OF_POTENTIALS =
            List.of(OTHER, RADIUS_TIMES_POTENTIAL, CHARGE, RADIUS, POTENTIAL, INDEX);

    private final String words;
    private final String example;

    @SuppressWarnings("ImmutableEnumChecker")
    private final TableUnit unit;

    private final Pattern name;
    private final String siUnit;

    ColumnRole(String words, String example, TableUnit unit, String names, String siUnit) {
        this.words = words;
        this.example = example;
        this.unit = unit;
        this.name = Pattern.compile("(?iu)(?<![\\p{L}\\d/])(?:" + names + ")(?=[xyz]?(?!\\p{L}))");
        this.siUnit = siUnit;
    }

    String words() {
        return words;
    }

    /** A heading that would be understood. */
    String example() {
        return example;
    }

    /** Finds this role's name, as a word of its own or with the letter of an axis after it. */
    Matcher nameIn(String text) {
        return name.matcher(text);
    }

    boolean isAbscissa() {
        return this == TIME || this == RADIUS;
    }

    boolean isUsable() {
        return this != INDEX && this != OTHER;
    }

    /** How many atomic units a text stands for, if it is a unit of this role. */
    OptionalDouble sizeOf(String text) {
        return isUsable() ? unit.sizeOf(text.matches("(?i)SI( units?)?") ? siUnit : text) : OptionalDouble.empty();
    }
}
