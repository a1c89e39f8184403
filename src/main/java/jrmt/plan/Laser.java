package jrmt.plan;

import java.util.ArrayList;
import java.util.List;
import jrmt.input.Keys;
import jrmt.input.Section;
import jrmt.input.Units;
import jrmt.physics.Carrier;
import jrmt.physics.Envelope;
import jrmt.physics.Field;
import jrmt.physics.FieldPeaks;
import jrmt.physics.IntegratedField;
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
    /** A Gaussian pulse lasts this many times its width, so that the field is cut at 4e-6 of its peak. */
    private static final double GAUSSIAN_WIDTHS = 6;

    /** The numerics for no field at all are those for one this weak. */
    private static final double WEAKEST = 1e-12;

    private record Pulse(List<Waveform> waveforms, double frequency, double topFrequency, double bandwidth) {}

    static Laser of(List<Section> sections) {
        List<Field.Component> components = new ArrayList<>();
        double frequency = Double.POSITIVE_INFINITY;
        double top = 0;
        double bandwidth = 0;
        double onset = Double.POSITIVE_INFINITY;
        for (Section section : sections) {
            Pulse pulse = section.find(Keys.FIELD_TIMES).isPresent() ? tabulated(section) : analytic(section);
            for (int i = 0; i < pulse.waveforms().size(); i++) {
                double[] direction =
                        i == 0 ? plane(section).major() : plane(section).minor();
                components.add(new Field.Component(pulse.waveforms().get(i), direction, section.get(Keys.DELAY)));
            }
            Field own = new Field(
                    components.subList(components.size() - pulse.waveforms().size(), components.size()));
            onset = Math.min(onset, FieldPeaks.of(own, pulse.topFrequency()).onset());
            frequency = Math.min(frequency, pulse.frequency());
            top = Math.max(top, pulse.topFrequency());
            bandwidth = Math.max(bandwidth, pulse.bandwidth());
        }
        Field field = new Field(components);
        return new Laser(field, FieldPeaks.of(field, top), plane(sections.get(0)), frequency, top, bandwidth, onset);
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

    private static Polarisation plane(Section section) {
        return Polarisation.of(section.get(Keys.ANGLE), section.get(Keys.AZIMUTH), section.get(Keys.ROLL));
    }

    private static Pulse analytic(Section section) {
        double frequency = section.frequency().orElseThrow();
        Envelope envelope = envelope(section, 2 * Math.PI / frequency);
        double ellipticity = section.get(Keys.ELLIPTICITY);
        double amplitude = Math.sqrt(section.get(Keys.INTENSITY) / Units.INTENSITY / (1 + ellipticity * ellipticity));
        double phase = Math.toRadians(section.get(Keys.CEP));
        if (envelope instanceof Envelope.Gaussian) {
            // A Gaussian has no start of its own, so its phase counts from its peak.
            phase -= frequency * envelope.duration() / 2;
        }
        double chirp = section.get(Keys.CHIRP);
        if (Math.abs(chirp) * envelope.duration() / 2 >= frequency) {
            throw Targets.problem(section, Keys.CHIRP, "it takes the frequency through zero within the pulse");
        }
        List<Carrier> carriers = new ArrayList<>(List.of(new Carrier(envelope, amplitude, frequency, phase, chirp)));
        if (ellipticity != 0) {
            carriers.add(new Carrier(envelope, ellipticity * amplitude, frequency, phase - Math.PI / 2, chirp));
        }
        boolean onField = section.get(Keys.ENVELOPE_ON).equalsIgnoreCase("e");
        List<Waveform> waveforms = carriers.stream()
                .map(carrier -> onField ? carrier.onField() : carrier.onPotential())
                .toList();
        return new Pulse(waveforms, frequency, carriers.get(0).topFrequency(), Math.PI / envelope.rise());
    }

    private static Envelope envelope(Section section, double period) {
        if (section.get(Keys.ENVELOPE).equals("gaussian")) {
            double fwhm = section.find(Keys.FWHM).orElseGet(() -> section.get(Keys.CYCLES) * period / GAUSSIAN_WIDTHS);
            return new Envelope.Gaussian(GAUSSIAN_WIDTHS * fwhm, fwhm);
        }
        double duration = section.get(Keys.CYCLES) * period;
        boolean flatTop = section.get(Keys.ENVELOPE).equals("trapezoid");
        return new Envelope.Trapezoid(duration, flatTop ? section.get(Keys.RAMP_CYCLES) * period : duration / 2);
    }

    /** The frequency and its spread come from the mean squares of the field and its first two derivatives. */
    private static Pulse tabulated(Section section) {
        double[] times = Targets.array(section.get(Keys.FIELD_TIMES));
        double[] values = Targets.array(section.get(Keys.FIELD_VALUES));
        double[] squares = new double[3];
        for (int i = 1; i + 1 < times.length; i++) {
            double width = (times[i + 1] - times[i - 1]) / 2;
            double before = (values[i] - values[i - 1]) / (times[i] - times[i - 1]);
            double after = (values[i + 1] - values[i]) / (times[i + 1] - times[i]);
            squares[0] += width * values[i] * values[i];
            squares[1] += width * (before * before + after * after) / 2;
            squares[2] += (after - before) * (after - before) / width;
        }
        if (!(squares[0] > 0 && squares[1] > 0)) {
            throw Targets.problem(
                    section, Keys.FIELD_VALUES, "the table holds no pulse: it needs a field that rises and falls");
        }
        double frequency = Math.sqrt(squares[1] / squares[0]);
        double top = Math.max(frequency, Math.sqrt(squares[2] / squares[1]));
        double spread = Math.max(
                Math.sqrt(top * top - frequency * frequency), 2 * Math.PI / (times[times.length - 1] - times[0]));
        return new Pulse(List.of(IntegratedField.tabulated(times, values)), frequency, top, spread);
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
