package jrmt.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.ojalgo.data.transform.DiscreteFourierTransform;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.scalar.ComplexNumber;

/** |E(ω)|² of a field, summed over the axes, and the colours that it holds. */
@API(status = API.Status.INTERNAL)
public final class PowerSpectrum {
    /** One colour: its mean frequency, and the standard deviation about it. */
    @API(status = API.Status.INTERNAL)
    public record Band(double centre, double spread) {}

    private static final int MOST_SAMPLES = 1 << 18;

    /** Zeros that follow the samples, as a multiple of them, so that a line has several points. */
    private static final int PADDING = 4;

    /** A colour counts down to this share of the strongest one's power. Below lies the rounding of a table. */
    private static final double FAINTEST = 1e-12;

    /** A colour stands this far above the valley below it. Side lobes and noise, once smoothed, do not. */
    private static final double PROMINENCE = 100;

    /** The spectrum's outline is its largest value within this share of the frequency, or two side lobes. */
    private static final double SMOOTHING = 0.1;

    private final double[] power;
    private final double step;
    private final double resolution;

    /** Samples the field over an interval, at about the given spacing. */
    public PowerSpectrum(Field field, Field.Interval interval, double spacing) {
        int samples = (int) Math.max(16, Math.min(MOST_SAMPLES, Math.rint(interval.length() / spacing)));
        int size = Integer.highestOneBit(PADDING * samples - 1) * 2;
        double width = interval.length() / samples;
        step = 2 * Math.PI / (size * width);
        resolution = 2 * Math.PI / interval.length();
        power = new double[size / 2];
        double[] vector = new double[Axis.COUNT];
        for (Axis axis : field.axes()) {
            double[] signal = new double[size];
            for (int i = 1; i < samples; i++) {
                field.electric(interval.start() + i * width, vector);
                signal[i] = vector[axis.index()];
            }
            MatrixStore<ComplexNumber> transform =
                    DiscreteFourierTransform.newInstance(size).transform(signal);
            for (int i = 0; i < power.length; i++) {
                power[i] += Math.pow(transform.get(i).norm(), 2);
            }
        }
    }

    /** The power at a frequency, as a share of the highest. */
    public double share(double frequency) {
        int index = (int) Math.rint(frequency / step);
        return index < power.length ? power[index] / Arrays.stream(power).max().orElseThrow() : 0;
    }

    /** The standard deviation of ω over |E(ω)|². */
    public double spread() {
        return Math.sqrt(
                Math.max(0, moment(2, 1, power.length) / moment(0, 1, power.length) - Math.pow(fieldCentre(), 2)));
    }

    /** The mean of ω over |E(ω)|². */
    public double fieldCentre() {
        return moment(1, 1, power.length) / moment(0, 1, power.length);
    }

    /** The mean of ω over |A(ω)|² = |E(ω)|²/ω². */
    public double potentialCentre() {
        return moment(-1, 1, power.length) / moment(-2, 1, power.length);
    }

    private double moment(int order, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += power[i] * Math.pow(i * step, order);
        }
        return sum;
    }

    /** The colours that deep valleys set apart, by rising frequency. An offset, at ω = 0, is none. */
    public List<Band> bands() {
        double least = FAINTEST * Arrays.stream(power).max().orElse(0);
        List<Band> bands = new ArrayList<>();
        int from = 1;
        int valley = 1;
        double top = 0;
        double bottom = 0;
        for (int i = (int) (resolution / step); i < power.length; i += 1 + reach(i) / 4) {
            double outline = outline(i);
            if (outline > PROMINENCE * bottom && top > PROMINENCE * bottom && outline > least) {
                add(bands, from, valley);
                from = valley;
                top = 0;
            }
            if (outline > top || outline < bottom) {
                bottom = outline;
                valley = i;
            }
            top = Math.max(top, outline);
        }
        add(bands, from, power.length);
        return bands;
    }

    private int reach(int index) {
        return (int) Math.max(SMOOTHING * index, resolution / step);
    }

    private double outline(int index) {
        int reach = reach(index);
        return Arrays.stream(power, Math.max(0, index - reach), Math.min(power.length, index + reach + 1))
                .max()
                .orElse(0);
    }

    /** The moments leave out the floor, which for a weak colour is the tail of a strong one. */
    private void add(List<Band> bands, int from, int to) {
        double floor = Arrays.stream(power, from, to).max().orElse(0) / PROMINENCE;
        double[] sums = new double[3];
        for (int i = from; i < to; i++) {
            double weight = power[i] > floor ? power[i] : 0;
            sums[0] += weight;
            sums[1] += weight * i * step;
            sums[2] += weight * i * step * i * step;
        }
        double centre = sums[1] / sums[0];
        if (centre > resolution / 2) {
            bands.add(new Band(centre, Math.sqrt(Math.max(0, sums[2] / sums[0] - centre * centre))));
        }
    }
}
