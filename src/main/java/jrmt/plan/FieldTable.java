package jrmt.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.PulseKeys;
import jrmt.input.Section;
import jrmt.input.Units;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.FieldPeaks;
import jrmt.physics.IntegratedField;
import jrmt.physics.Polarisation;
import jrmt.physics.PowerSpectrum;
import jrmt.physics.TabulatedPotential;
import jrmt.physics.Waveform;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** Makes a pulse of a table of E or of A, and finds the scales that a formula would have stated. */
final class FieldTable {
    /** Rows below this share of the peak field are padding. A Gaussian that is cut at three widths stays above it. */
    private static final double DARK = 1e-9;

    /** A field across the major axis below this share of the peak is rounding, and the light is linear. */
    private static final double LINEAR = 1e-5;

    /** The limit of a field's size, as for pulse.field_amplitude. */
    private static final double STRONGEST = 1e3;

    /** A sin² pulse's bandwidth is 1.7 standard deviations of its spectrum. */
    private static final double DEVIATIONS = 2;

    /** The peak is looked for at this many points between two rows. */
    private static final int REFINEMENT = 16;

    private final Section section;
    private final double[] times;
    private final Polarisation frame;

    FieldTable(Section section) {
        this.section = section;
        double[] given = array(section.get(Keys.FIELD_TIMES));
        times = Arrays.stream(given).map(time -> time - given[0]).toArray();
        frame = Pulse.frame(section);
        for (int i = 1; i < times.length; i++) {
            if (!(times[i] - times[i - 1] > 1e-12)) {
                throw Pulse.problem(
                        section,
                        Keys.FIELD_TIMES,
                        "rows " + i + " and " + (i + 1)
                                + " are less than 1e-12 au apart; if the times are in seconds, write t (s) in the header");
            }
        }
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    static boolean holdsPotential(Section section) {
        return section.find(PulseKeys.FILE_QUANTITY).orElse("e").equals("a");
    }

    Pulse pulse() {
        List<Field.Component> unscaled = components(1);
        Field shape = new Field(unscaled);
        double[][] rows =
                Arrays.stream(times).mapToObj(time -> electric(shape, time)).toArray(double[][]::new);
        double[] squares = meanSquares(rows);
        if (!(squares[0] > 0 && squares[1] > 0)) {
            throw Pulse.problem(
                    section, Keys.FIELD_VALUES, "the table holds no pulse: it needs a field that rises and falls");
        }
        double frequency = Math.sqrt(squares[1] / squares[0]);
        double top = Math.max(frequency, Math.sqrt(squares[2] / squares[1]));
        Polarisation plane = section.has(Keys.FIELD_VALUES) ? frame : principalAxes(rows);
        double peak = peak(shape, FieldPeaks::length);
        double amplitude = unscaled.size() == 1
                ? peak
                : Math.hypot(
                        peak(shape, vector -> Math.abs(Matrices.dot(vector, plane.major()))),
                        peak(shape, vector -> FieldPeaks.length(across(vector, plane.major()))));
        double scale = section.find(PulseKeys.FILE_SCALE)
                .or(() -> section.find(PulseKeys.FIELD_AMPLITUDE).map(wanted -> wanted / peak))
                .or(() -> section.find(Keys.INTENSITY).map(wanted -> Math.sqrt(wanted / Units.INTENSITY) / amplitude))
                .orElse(1.0);
        if (Math.abs(scale) * peak > STRONGEST * (1 + 1e-2)) {
            throw Pulse.problem(
                    section,
                    Keys.FIELD_VALUES,
                    String.format(
                            Locale.ROOT,
                            "the field reaches %.3g au, and the limit is 1000; name its unit in the table's header, as in"
                                    + " E (V/m), or give the intensity",
                            Math.abs(scale) * peak));
        }
        Field field = new Field(scale == 1 ? unscaled : components(scale), lit(rows, peak, Math.PI / frequency));
        double bandwidth = Math.max(
                Math.sqrt(top * top - frequency * frequency),
                2 * Math.PI / field.light().length());
        double onset = FieldPeaks.of(shape, top).onset();
        List<PowerSpectrum.Band> bands = spectrum(shape, field.light()).bands();
        if (bands.size() > 1) {
            // Mean squares hear only the strongest colour, but a weak one of high frequency may ionize the most.
            frequency = bands.get(0).centre();
            top = bands.get(bands.size() - 1).centre();
            bandwidth = DEVIATIONS
                    * bands.stream()
                            .mapToDouble(PowerSpectrum.Band::spread)
                            .max()
                            .orElseThrow();
            onset = field.light().start();
        }
        return new Pulse(field, plane, centroid(rows), Math.abs(scale) * amplitude, frequency, top, bandwidth, onset);
    }

    /** Sampled as finely as the table's finest tenth, so that a brief, densely written part is not stepped over. */
    PowerSpectrum spectrum(Field field, Field.Interval light) {
        double[] gaps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        return new PowerSpectrum(field, light, gaps[gaps.length / 10]);
    }

    /** The columns x, y and z lie along the minor axis, the normal and the major axis, which the angles then turn. */
    private List<Field.Component> components(double scale) {
        List<Field.Component> components = new ArrayList<>();
        add(components, Keys.FIELD_VALUES, frame.major(), scale);
        add(components, PulseKeys.FIELD_Z, frame.major(), scale);
        add(components, PulseKeys.FIELD_X, frame.minor(), scale);
        add(components, PulseKeys.FIELD_Y, frame.normal(), scale);
        return components;
    }

    private void add(List<Field.Component> components, Key<List<Double>> key, double[] direction, double scale) {
        double[] values = array(section.find(key).orElse(List.of()));
        if (Arrays.stream(values).anyMatch(value -> value != 0)) {
            Matrices.scale(values, scale);
            Waveform waveform = holdsPotential(section)
                    ? new TabulatedPotential(times, values)
                    : IntegratedField.tabulated(times, values);
            components.add(new Field.Component(waveform, direction, 0));
        }
    }

    private static double[] electric(Field field, double time) {
        double[] vector = new double[Axis.COUNT];
        field.electric(time, vector);
        return vector;
    }

    /** Of E and its first two derivatives. */
    private double[] meanSquares(double[][] rows) {
        double[] squares = new double[3];
        for (int i = 1; i + 1 < times.length; i++) {
            double width = (times[i + 1] - times[i - 1]) / 2;
            for (int axis = 0; axis < Axis.COUNT; axis++) {
                double before = (rows[i][axis] - rows[i - 1][axis]) / (times[i] - times[i - 1]);
                double after = (rows[i + 1][axis] - rows[i][axis]) / (times[i + 1] - times[i]);
                squares[0] += width * rows[i][axis] * rows[i][axis];
                squares[1] += width * (before * before + after * after) / 2;
                squares[2] += (after - before) * (after - before) / width;
            }
        }
        return squares;
    }

    private double centroid(double[][] rows) {
        double weights = 0;
        double sum = 0;
        for (int i = 1; i + 1 < times.length; i++) {
            double weight = (times[i + 1] - times[i - 1]) * Matrices.dot(rows[i], rows[i]);
            weights += weight;
            sum += weight * times[i];
        }
        return sum / weights;
    }

    /** The largest size of E, between the rows too. */
    private double peak(Field field, ToDoubleFunction<double[]> size) {
        double[] sizes = Arrays.stream(times)
                .map(time -> size.applyAsDouble(electric(field, time)))
                .toArray();
        double highest = Arrays.stream(sizes).max().orElseThrow();
        double peak = highest;
        for (int i = 1; i < times.length; i++) {
            for (int part = 1; part < REFINEMENT && Math.max(sizes[i - 1], sizes[i]) > 0.8 * highest; part++) {
                double time = times[i - 1] + (times[i] - times[i - 1]) * part / REFINEMENT;
                peak = Math.max(peak, size.applyAsDouble(electric(field, time)));
            }
        }
        return peak;
    }

    /** The stretches that have light, each from the dark row before it to the dark row after. */
    private List<Field.Interval> lit(double[][] rows, double peak, double shortestGap) {
        List<Field.Interval> lit = new ArrayList<>();
        for (int i = 1; i < times.length; i++) {
            if (changes(i) && Math.max(FieldPeaks.length(rows[i - 1]), FieldPeaks.length(rows[i])) > DARK * peak) {
                boolean joined =
                        !lit.isEmpty() && times[i - 1] - lit.get(lit.size() - 1).end() < shortestGap;
                double start = joined ? lit.remove(lit.size() - 1).start() : times[i - 1];
                lit.add(new Field.Interval(start, times[i]));
            }
        }
        return lit;
    }

    /** The slope of a spline through A rings on into the padding, so there the table itself must change. */
    private boolean changes(int row) {
        return !holdsPotential(section)
                || Stream.of(Keys.FIELD_VALUES, PulseKeys.FIELD_X, PulseKeys.FIELD_Y, PulseKeys.FIELD_Z)
                        .flatMap(key -> section.find(key).stream())
                        .anyMatch(values -> !values.get(row).equals(values.get(row - 1)));
    }

    private static double[] across(double[] vector, double[] axis) {
        double[] rest = vector.clone();
        Matrices.addScaled(rest, -Matrices.dot(vector, axis), axis);
        return rest;
    }

    /** The directions in which E² is greatest and next greatest. */
    private Polarisation principalAxes(double[][] rows) {
        double[][] moments = new double[Axis.COUNT][Axis.COUNT];
        Matrices.addTransposedTimes(moments, rows, rows);
        EigenDecompositionSymmetric axes = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(moments));
        double[] major = oriented(axes.getEigenvector(0).toArray());
        if (axes.getEigenvalue(1) > LINEAR * LINEAR * axes.getEigenvalue(0)) {
            return new Polarisation(major, oriented(axes.getEigenvector(1).toArray()));
        }
        double angle = Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, major[2]))));
        return new Polarisation(
                major,
                Polarisation.of(angle, Math.toDegrees(Math.atan2(major[1], major[0])), 0)
                        .minor());
    }

    /** Of a direction and its opposite, the one that points along the table's z, or else its x, or else its y. */
    private double[] oriented(double[] direction) {
        double along = Stream.of(frame.major(), frame.minor(), frame.normal())
                .mapToDouble(axis -> Matrices.dot(axis, direction))
                .filter(product -> Math.abs(product) > LINEAR)
                .findFirst()
                .orElse(1);
        return Arrays.stream(direction)
                .map(each -> Math.abs(each) < 1e-12 ? 0 : Math.signum(along) * each)
                .toArray();
    }
}
