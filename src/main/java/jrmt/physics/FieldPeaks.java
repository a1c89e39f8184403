package jrmt.physics;

import jrmt.math.Matrices;

/**
 * The largest values that a field takes, found by sampling it.
 *
 * @param potential A where it is longest
 * @param electric E where it is longest
 * @param excursion the furthest that the field alone carries an electron which ends at rest
 * @param onset when E first reaches a third of its peak; next to nothing is ionized before
 */
@SuppressWarnings("ArrayRecordComponent")
public record FieldPeaks(double[] potential, double[] electric, double excursion, double onset) {
    private static final int SAMPLES_PER_CYCLE = 64;
    private static final int MAX_SAMPLES = 400_000;

    public static FieldPeaks of(Field field, double topFrequency) {
        int samples =
                (int) Math.min(MAX_SAMPLES, 256 + SAMPLES_PER_CYCLE * field.duration() * topFrequency / (2 * Math.PI));
        double step = field.duration() / samples;
        double[] potential = new double[Axis.COUNT];
        double[] electric = new double[Axis.COUNT];
        double[] position = new double[Axis.COUNT];
        double[] value = new double[Axis.COUNT];
        double[] strengths = new double[samples];
        double excursion = 0;
        for (int i = 0; i < samples; i++) {
            field.potential((i + 0.5) * step, value);
            keepLonger(potential, value);
            Matrices.addScaled(position, step, value);
            excursion = Math.max(excursion, length(position));
            field.electric((i + 0.5) * step, value);
            keepLonger(electric, value);
            strengths[i] = length(value);
        }
        int first = 0;
        while (strengths[first] < length(electric) / 3) {
            first++;
        }
        return new FieldPeaks(potential, electric, excursion, first * step);
    }

    private static void keepLonger(double[] kept, double[] other) {
        if (length(other) > length(kept)) {
            System.arraycopy(other, 0, kept, 0, kept.length);
        }
    }

    public static double length(double[] vector) {
        return Math.sqrt(Matrices.dot(vector, vector));
    }
}
