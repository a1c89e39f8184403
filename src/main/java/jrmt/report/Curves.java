package jrmt.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Arithmetic on the curves of a figure. */
@API(status = API.Status.INTERNAL)
public final class Curves {
    /** A tail is flat, and so noise, if the medians of its last two tenths are within this factor. */
    private static final double FLAT = 5;

    /** A flat tail that is not this far below the peak is signal. */
    private static final double QUIET = 1e-6;

    /** Noise rarely reaches this multiple of its median. */
    private static final double NOISE_PEAKS = 10;

    private Curves() {}

    public static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    static double[] complement(double[] values) {
        return Arrays.stream(values).map(value -> 1 - value).toArray();
    }

    public static double greatest(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).reduce(1e-200, Math::max);
    }

    /** The level of the noise in which a spectrum ends, or 0 if it is still falling there. */
    static double noise(double[] spectrum) {
        int tenth = spectrum.length / 10;
        if (tenth == 0) {
            return 0;
        }
        double last = median(Arrays.copyOfRange(spectrum, spectrum.length - tenth, spectrum.length));
        double before = median(Arrays.copyOfRange(spectrum, spectrum.length - 2 * tenth, spectrum.length - tenth));
        return before < FLAT * last && last < QUIET * greatest(spectrum) ? NOISE_PEAKS * Math.max(last, before) : 0;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    /** A little beyond the last x at which y is above a level. */
    public static double reach(double[] x, double[] y, double level) {
        int last = IntStream.range(0, x.length).filter(i -> y[i] > level).max().orElse(x.length - 1);
        return Math.min(x[x.length - 1], 1.05 * x[Math.max(1, last)]);
    }
}
