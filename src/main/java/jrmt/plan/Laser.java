package jrmt.plan;

import java.util.List;
import java.util.Optional;
import jrmt.input.Section;
import jrmt.math.Matrices;
import jrmt.physics.Carrier;
import jrmt.physics.Envelope;
import jrmt.physics.Field;
import jrmt.physics.FieldPeaks;
import jrmt.physics.Polarisation;
import jrmt.physics.Waveform;

/**
 * The [[pulse]] tables as one field, with the scales that the numerics are chosen by.
 *
 * @param plane the first pulse's polarisation
 * @param frequency the lowest carrier frequency
 * @param onset when the first pulse, however weak, reaches a third of its own peak
 * @param topFrequency the highest
 * @param bandwidth how far the spectrum of the briefest envelope spreads on either side of its carrier
 */
public record Laser(
        Field field,
        FieldPeaks peaks,
        Polarisation plane,
        double frequency,
        double topFrequency,
        double bandwidth,
        double onset) {
    /** The numerics for no field at all are those for one this weak. */
    private static final double WEAKEST = 1e-12;

    static Laser of(List<Section> sections) {
        return new Pulses(sections).laser();
    }

    /** A weak, brief field along z, for when only the target matters. */
    static Laser none(double frequency) {
        double duration = 8 * Math.PI / frequency;
        Waveform waveform =
                new Carrier(new Envelope.Trapezoid(duration, duration / 2), 1e-6, frequency, 0, 0).onPotential();
        Polarisation plane = Polarisation.of(0, 0, 0);
        Field field = new Field(List.of(new Field.Component(waveform, plane.major(), 0)));
        return new Laser(field, FieldPeaks.of(field, frequency), plane, frequency, frequency, 0, 0);
    }

    /** The same light in another frame, in which a vector is {@code rows} times the old one. */
    public Laser rotated(double[][] rows) {
        FieldPeaks turned = new FieldPeaks(
                Polarisation.turned(rows, peaks.potential()),
                Polarisation.turned(rows, peaks.electric()),
                peaks.excursion(),
                peaks.onset());
        return new Laser(field.rotated(rows), turned, plane.rotated(rows), frequency, topFrequency, bandwidth, onset);
    }

    /** When the field is constant, if it is a static one. */
    public Optional<Field.Interval> plateau() {
        return field.plateau();
    }

    /** Whether the field has components that are not parallel. */
    public boolean turns() {
        double[] first = field.components().get(0).direction();
        return field.components().stream().anyMatch(each -> Math.abs(Matrices.dot(first, each.direction())) < 1 - 1e-9);
    }

    public double peakPotential() {
        return Math.max(WEAKEST, FieldPeaks.length(peaks.potential()));
    }

    public double peakField() {
        return Math.max(WEAKEST, FieldPeaks.length(peaks.electric()));
    }

    /** A²/4 at the peak. */
    public double ponderomotiveEnergy() {
        return peakPotential() * peakPotential() / 4;
    }

    /** Whether the field's integral is large enough to change the initial state. */
    public boolean hasImpulse() {
        return FieldPeaks.length(field.impulse()) > 1e-10 * peakPotential();
    }
}
