package jrmt.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One axis of a figure: its range, and the ticks on it. */
record Scale(String label, double low, double high, boolean logarithmic, List<Tick> ticks) {
    private static final int MOST_TICKS = 8;

    record Tick(double value, String text) {}

    /** A range too narrow to tell its ends apart is widened. */
    static Scale linear(String label, double low, double high) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (!(high - low > 1e-11 * size)) {
            return size > 1e-200 && Double.isFinite(size)
                    ? linear(label, low - 0.1 * size, high + 0.1 * size)
                    : linear(label, -1, 1);
        }
        double least = (high - low) / MOST_TICKS;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = decade * (least > 5 * decade ? 10 : least > 2 * decade ? 5 : least > decade ? 2 : 1);
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step); i * step <= high; i++) {
            String text = Format.number(i * step, 13);
            text = size > 0.01 && size < 1 ? new BigDecimal(text).toPlainString() : text;
            ticks.add(new Tick(i * step, text.replace('-', '−')));
        }
        return new Scale(label, low, high, false, ticks);
    }

    static Scale logarithmic(String label, double low, double high) {
        int stride = 1 + (int) (Math.log10(high / low) / (MOST_TICKS + 2));
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.ceil(Math.log10(low) - 1e-9); exponent <= Math.log10(high) + 1e-9; exponent++) {
            StringBuilder text = new StringBuilder("10");
            Integer.toString(exponent)
                    .chars()
                    .forEach(digit -> text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
            ticks.add(new Tick(Math.pow(10, exponent), exponent % stride == 0 ? text.toString() : ""));
        }
        return new Scale(label, low, high, true, ticks);
    }

    /** The names stand at 0, 1, 2... */
    static Scale categories(String label, List<String> names) {
        List<Tick> ticks = IntStream.range(0, names.size())
                .mapToObj(i -> new Tick(i, names.get(i)))
                .toList();
        return new Scale(label, -0.5, names.size() - 0.5, false, ticks);
    }

    /** 0 at the low end, and 1 at the high end. */
    double fraction(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }
}
