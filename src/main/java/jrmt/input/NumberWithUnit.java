package jrmt.input;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with the unit written after it, if any: "40eV", "1.0d14", "1×10^14 W/cm^2", "3pi/4". */
record NumberWithUnit(double number, String unit) {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String POWER = "10 ?(?:\\^|\\*\\*) ?[({]?([+-]?\\d{1,3})[)}]?";
    private static final Pattern FORM = Pattern.compile("([+-]?) ?(?:" + POWER
            + "|((?:\\d++\\.?+\\d*+|\\.\\d++))(?:[ed]([+-]?\\d{1,3})| ?[x×*·⋅] ?" + POWER + ")?|(?=pi|π))"
            + "(?![\\d.]) ?(.*?)(?:(?<=pi|π) ?/ ?([1-9]\\d{0,5})(?: ?rad)?)?");

    static NumberWithUnit parse(String text) throws BadValue {
        Matcher form = FORM.matcher(tidy(text));
        if (text.length() > 200 || !form.matches()) {
            throw new BadValue(BadValue.quote(text) + " is not a number");
        }
        String unit = form.group(6);
        if (unit.length() > 1 && unit.charAt(0) == ',' && Character.isDigit(unit.charAt(1))) {
            throw new BadValue(BadValue.quote(text)
                    + " has a decimal comma or a thousands separator: write a decimal point, and no separator");
        }
        String exponent = "0";
        for (int group : new int[] {2, 4, 5}) {
            exponent = form.group(group) == null ? exponent : form.group(group);
        }
        String digits = form.group(3) == null ? "1" : form.group(3);
        double number = Double.parseDouble(form.group(1) + digits + "e" + exponent);
        double divisor = form.group(7) == null ? 1 : Double.parseDouble(form.group(7));
        return new NumberWithUnit(number / divisor, unit);
    }

    /** The number that a text holds, if it holds nothing else. */
    static OptionalDouble bare(String text) {
        try {
            NumberWithUnit quantity = parse(text);
            return quantity.unit.isEmpty() ? OptionalDouble.of(quantity.number) : OptionalDouble.empty();
        } catch (BadValue notANumber) {
            return OptionalDouble.empty();
        }
    }

    /**
     * The value in the dimension's bare unit.
     *
     * @param period the length of the unit "cycles", or NaN where no pulse gives one
     */
    double in(Dimension dimension, double period) throws BadValue {
        if (unit.isEmpty()) {
            return number;
        }
        String plain = Dimension.plain(unit);
        boolean cycles = plain.equals("cycles") || plain.equals("cycle");
        if (cycles && dimension == Dimension.TIME) {
            if (Double.isNaN(period)) {
                throw new BadValue("a time in cycles needs a pulse with a photon_energy or a wavelength");
            }
            return number * period;
        }
        OptionalDouble factor = dimension.factor(plain);
        if (factor.isPresent()) {
            return number * factor.getAsDouble();
        }
        throw new BadValue(
                dimension == Dimension.NUMBER
                        ? "takes a plain number, but " + BadValue.quote(unit) + " follows it"
                        : BadValue.quote(unit) + " is not one of its units: " + dimension.units());
    }

    /** Lower case, single spaces, plain minus signs, and "^14" for raised digits. */
    private static String tidy(String text) {
        StringBuilder tidy = new StringBuilder();
        boolean raised = false;
        for (char letter : text.toLowerCase(Locale.ROOT).toCharArray()) {
            int digit = SUPERSCRIPTS.indexOf(letter);
            if (digit >= 0) {
                tidy.append(raised ? "" : "^").append("0123456789-+".charAt(digit));
            } else if (Character.isSpaceChar(letter) || Character.isWhitespace(letter)) {
                tidy.append(tidy.isEmpty() || tidy.charAt(tidy.length() - 1) == ' ' ? "" : " ");
            } else {
                tidy.append(letter == '−' || letter == '–' ? '-' : letter);
            }
            raised = digit >= 0;
        }
        return tidy.toString().strip();
    }
}
