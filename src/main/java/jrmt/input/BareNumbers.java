package jrmt.input;

import java.util.Optional;

/** Spots a number without a unit that was probably meant in another one. */
final class BareNumbers {
    private BareNumbers() {}

    /** The warning that this value deserves if it is written bare. */
    static Optional<String> doubt(Key<?> key, Object value) {
        if (!(value instanceof Double number)) {
            return Optional.empty();
        }
        String other;
        if (key == Keys.PHOTON_ENERGY && number > 1.5) {
            other = "eV";
        } else if (key == Keys.WAVELENGTH && number < 11) {
            other = "um";
        } else if (key == Keys.INTENSITY && number > 0 && number < 1e4) {
            other = number < 1 ? "au" : "TW/cm^2";
        } else if (key == Keys.CEP && number != 0 && Math.abs(number) <= 2 * Math.PI) {
            other = "rad";
        } else {
            return Optional.empty();
        }
        String text = RealKind.brief(number);
        String unit = key.dimension().bareUnit();
        return Optional.of("a bare " + text + " means " + text + " " + unit + "; write \"" + text + " " + other
                + "\" if you meant that, or \"" + text + " " + unit + "\" to be rid of this warning");
    }
}
