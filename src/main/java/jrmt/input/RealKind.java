package jrmt.input;

import java.math.BigDecimal;
import java.math.MathContext;

/** A number between two limits, both allowed, which are in the dimension's bare unit. */
record RealKind(Dimension dimension, double least, double most) implements Kind<Double> {
    @Override
    public Double read(Object raw, double period) throws BadValue {
        double value;
        if (raw instanceof Number number) {
            value = number.doubleValue();
        } else if (raw instanceof String text) {
            value = NumberWithUnit.parse(text).in(dimension, period);
        } else {
            throw new BadValue("takes one number, not " + BadValue.quote(raw));
        }
        if (!(value >= least && value <= most)) {
            throw new BadValue(brief(value) + " is outside the limits, " + describe());
        }
        return value + 0.0;
    }

    @Override
    public String write(Double value) {
        return Double.toString(value).replace('E', 'e');
    }

    @Override
    public String describe() {
        return (brief(least) + " to " + brief(most) + " " + dimension.bareUnit()).strip();
    }

    static String brief(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
        if (value == 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5)) {
            return decimal.toPlainString();
        }
        int exponent = decimal.precision() - decimal.scale() - 1;
        return decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
