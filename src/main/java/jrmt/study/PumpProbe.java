package jrmt.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.PowerSpectrum;
import jrmt.plan.Pulses;

/**
 * The pulses of one point of a delay scan, sorted into the XUV, whose photons ionize, and the one infrared pulse.
 *
 * @param delay τ: how much later the XUV's centre comes than the infrared pulse's
 */
record PumpProbe(Pulses pulses, List<Integer> xuv, int infrared, double binding, double delay) {
    /** Samples in a cycle of the highest frequency, for the XUV's spectrum. */
    private static final int SAMPLES_PER_CYCLE = 12;

    /** Empty unless the point has such pulses, and a photoelectron spectrum. */
    static Optional<PumpProbe> of(ScanRow row) {
        Pulses pulses = new Pulses(row.point().input().pulses());
        double binding = -row.get("ground_energy");
        Map<Boolean, List<Integer>> ionizing = IntStream.range(0, pulses.size())
                .filter(i -> pulses.amplitude(i) > 0)
                .boxed()
                .collect(Collectors.partitioningBy(i -> pulses.frequency(i) > binding / 2));
        List<Integer> xuv = ionizing.getOrDefault(true, List.of());
        List<Integer> infrared = ionizing.getOrDefault(false, List.of());
        if (xuv.isEmpty()
                || infrared.size() != 1
                || row.curve(StackedSpectrum.FORWARD).isEmpty()) {
            return Optional.empty();
        }
        double centre = xuv.stream().mapToDouble(pulses::centre).average().orElseThrow();
        return Optional.of(
                new PumpProbe(pulses, xuv, infrared.get(0), binding, centre - pulses.centre(infrared.get(0))));
    }

    double frequency() {
        return pulses.frequency(infrared);
    }

    /** The direction of the spectra's angle 0. */
    private double[] axis() {
        return pulses.plane().major();
    }

    /** The infrared pulse's A along the major axis, at a time counted from its centre. */
    double potential(double time) {
        double[] vector = new double[Axis.COUNT];
        pulses.field(infrared).potential(pulses.centre(infrared) + time, vector);
        return Matrices.dot(vector, axis());
    }

    Field xuvField() {
        return new Field(
                xuv.stream().flatMap(i -> pulses.field(i).components().stream()).toList(),
                xuv.stream().flatMap(i -> pulses.field(i).lit().stream()).toList());
    }

    PowerSpectrum xuvSpectrum() {
        double top = xuv.stream()
                .mapToDouble(i -> pulses.topFrequency(i) + pulses.bandwidth(i))
                .max()
                .orElseThrow();
        return new PowerSpectrum(xuvField(), xuvField().light(), 2 * Math.PI / (SAMPLES_PER_CYCLE * top));
    }
}
