package jrmt.report;

import java.math.BigDecimal;
import java.math.MathContext;
import jrmt.input.Units;

/** Numbers for people to read, the same in every locale. */
public final class Format {
    private Format() {}

    /** To this many significant digits: 0.8466046, or 2.352967e-4. */
    public static String number(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -2 && exponent < 6) {
            return rounded.toPlainString();
        }
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** "3.2 s", "4 min 10 s" or "2 h 5 min". */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return number(Math.round(100 * seconds) / 100.0, 2) + " s";
        }
        if (whole < 3600) {
            return whole / 60 + " min " + whole % 60 + " s";
        }
        return whole < 48 * 3600
                ? whole / 3600 + " h " + whole / 60 % 60 + " min"
                : number(seconds / 86400, 3) + " days";
    }

    public static String bytes(double bytes) {
        return bytes < 1e9 ? number(bytes / 1e6, 3) + " MB" : number(bytes / 1e9, 3) + " GB";
    }

    /** An energy in hartree, and in eV. */
    public static String energy(double hartree, int digits) {
        return number(hartree, digits) + " hartree (" + number(hartree * Units.HARTREE_EV, Math.min(6, digits))
                + " eV)";
    }
}
