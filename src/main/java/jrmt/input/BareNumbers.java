package jrmt.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Spots a number without a unit that was probably meant in another one. */
final class BareNumbers {
    /** Times that are seldom meant to be a small part of a cycle. */
    private static final List<Key<?>> SHIFTS =
            List.of(Keys.DELAY, PulseKeys.PEAK_AT, PulseKeys.RAMP_DURATION, Keys.AFTER_PULSE);

    private BareNumbers() {}

    private static boolean isLength(Key<?> key) {
        return key == Keys.FWHM || key == PulseKeys.DURATION;
    }

    /** The warning that a key of one of the input's sections deserves if it is written bare. */
    static Optional<String> doubt(List<Section> pulses, Section section, Key<?> key) {
        double longest = pulses.stream()
                .mapToDouble(Section::period)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        return section.find(key).flatMap(value -> doubt(key, value, isLength(key) ? section.period() : longest));
    }

    /**
     * The warning that this value deserves if it is written bare.
     *
     * @param period the carrier's, for a pulse's length, and otherwise the longest of the input; or NaN
     */
    private static Optional<String> doubt(Key<?> key, Object value, double period) {
        if (!(value instanceof Double number) || number == 0) {
            return Optional.empty();
        }
        double size = Math.abs(number);
        String other;
        if (key == Keys.PHOTON_ENERGY && number > 1.5) {
            other = "eV";
        } else if (key == Keys.WAVELENGTH && number < 11) {
            other = "um";
        } else if (key == PulseKeys.FREQUENCY && number < 10) {
            other = "au";
        } else if (key == Keys.INTENSITY && number < 1e4) {
            other = number < 1 ? "au" : "TW/cm^2";
        } else if (key == PulseKeys.FIELD_AMPLITUDE && number >= 1) {
            other = number < 10 ? "V/angstrom" : "MV/cm";
        } else if (key.dimension() == Dimension.ANGLE
                && size <= 2 * Math.PI
                && (key == Keys.CEP || 2 * size != Math.rint(2 * size))) {
            other = "rad";
        } else if (isLength(key) ? size < period : SHIFTS.contains(key) && size < period / 4) {
            other = "fs";
        } else {
            return Optional.empty();
        }
        String text = RealKind.brief(number);
        String unit = key.dimension().bareUnit();
        String cycles = key.dimension() == Dimension.TIME
                ? String.format(Locale.ROOT, ", or %.2g of a cycle", size / period)
                : "";
        return Optional.of("a bare " + text + " means " + text + " " + unit + cycles + "; write \"" + text + " " + other
                + "\" if you meant that, or \"" + text + " " + unit + "\" to be rid of this warning");
    }
}
