package jrmt.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.PulseKeys;
import jrmt.input.Section;
import jrmt.input.Units;
import jrmt.physics.Carrier;
import jrmt.physics.Envelope;
import jrmt.physics.Field;
import jrmt.physics.FieldPeaks;
import jrmt.physics.Polarisation;
import jrmt.physics.StaticField;

/**
 * One [[pulse]] table, in its own time, which starts at 0.
 *
 * @param field without the delay
 * @param centre where its envelope peaks, or the centroid of a table's intensity
 * @param amplitude E0, the peak field of linearly polarised light of the same intensity
 * @param frequency its lowest carrier frequency
 * @param topFrequency its highest
 * @param bandwidth how far its spectrum spreads on either side of a carrier
 * @param onset when it starts to ionize
 */
record Pulse(
        Field field,
        Polarisation plane,
        double centre,
        double amplitude,
        double frequency,
        double topFrequency,
        double bandwidth,
        double onset) {
    /** A Gaussian pulse lasts this many times its width, so that the field is cut at 4e-6 of its peak. */
    private static final double GAUSSIAN_WIDTHS = 6;

    /** The limits of pulse.cycles, which hold for a length given as a time too. */
    private static final double FEWEST_CYCLES = 0.1;

    private static final double MOST_CYCLES = 1e5;

    /** A static field rises over this time, in which a gap of 0.3 hartree turns through 30 radians. */
    private static final double STATIC_RAMP = 100;

    /** Without a duration, a static field lasts this many ramps. */
    private static final double STATIC_RAMPS = 4.5;

    static Pulse of(Section section) {
        if (isTable(section)) {
            return new FieldTable(section).pulse();
        }
        return isStatic(section) ? constant(section) : analytic(section);
    }

    static boolean isTable(Section section) {
        return section.find(Keys.FIELD_TIMES).isPresent();
    }

    static boolean isStatic(Section section) {
        return section.get(Keys.ENVELOPE).equals("static");
    }

    static Polarisation frame(Section section) {
        return Polarisation.of(section.get(Keys.ANGLE), section.get(Keys.AZIMUTH), section.get(Keys.ROLL));
    }

    /** E0²/4ω², the mean quiver energy at the peak of the envelope. */
    double ponderomotiveEnergy() {
        return Math.pow(amplitude / (2 * frequency), 2);
    }

    /** The peak of the field along the major axis. */
    private static double majorAmplitude(Section section) {
        double ellipticity = section.get(Keys.ELLIPTICITY);
        return section.find(PulseKeys.FIELD_AMPLITUDE)
                .orElseGet(() ->
                        Math.sqrt(section.get(Keys.INTENSITY) / Units.INTENSITY / (1 + ellipticity * ellipticity)));
    }

    private static Pulse analytic(Section section) {
        double frequency = section.frequency().orElseThrow();
        Envelope envelope = envelope(section, 2 * Math.PI / frequency);
        double ellipticity = section.get(Keys.ELLIPTICITY);
        double amplitude = majorAmplitude(section);
        double phase = Math.toRadians(section.get(Keys.CEP));
        if (envelope instanceof Envelope.Gaussian) {
            // A Gaussian has no start of its own, so its phase counts from its peak.
            phase -= frequency * envelope.duration() / 2;
        }
        double chirp = section.get(Keys.CHIRP);
        if (Math.abs(chirp) * envelope.duration() / 2 >= frequency) {
            throw problem(section, Keys.CHIRP, "it takes the frequency through zero within the pulse");
        }
        Polarisation plane = frame(section);
        Carrier major = new Carrier(envelope, amplitude, frequency, phase, chirp);
        List<Field.Component> components = new ArrayList<>(List.of(component(section, major, plane.major())));
        if (ellipticity != 0) {
            Carrier minor = new Carrier(envelope, ellipticity * amplitude, frequency, phase - Math.PI / 2, chirp);
            components.add(component(section, minor, plane.minor()));
        }
        Field field = new Field(components);
        return new Pulse(
                field,
                plane,
                envelope.duration() / 2,
                amplitude * Math.hypot(1, ellipticity),
                frequency,
                major.topFrequency(),
                Math.PI / envelope.rise(),
                FieldPeaks.of(field, major.topFrequency()).onset());
    }

    private static Field.Component component(Section section, Carrier carrier, double[] direction) {
        boolean onField = section.get(Keys.ENVELOPE_ON).equalsIgnoreCase("e");
        return new Field.Component(onField ? carrier.onField() : carrier.onPotential(), direction, 0);
    }

    private static Envelope envelope(Section section, double period) {
        if (section.has(Keys.FWHM)) {
            return new Envelope.Gaussian(GAUSSIAN_WIDTHS * section.get(Keys.FWHM), section.get(Keys.FWHM));
        }
        double duration = section.find(PulseKeys.DURATION).orElseGet(() -> section.get(Keys.CYCLES) * period);
        if (section.has(PulseKeys.DURATION) && (duration < FEWEST_CYCLES * period || duration > MOST_CYCLES * period)) {
            throw problem(
                    section,
                    PulseKeys.DURATION,
                    String.format(
                            Locale.ROOT,
                            "%.4g au is %.2g cycles, and the limits are 0.1 to 1e5; a bare number is in atomic units,"
                                    + " so write \"10 fs\" for femtoseconds",
                            duration,
                            duration / period));
        }
        if (section.get(Keys.ENVELOPE).equals("gaussian")) {
            double fwhm = duration / GAUSSIAN_WIDTHS;
            return new Envelope.Gaussian(GAUSSIAN_WIDTHS * fwhm, fwhm);
        }
        double rise = section.find(PulseKeys.RAMP_DURATION)
                .or(() -> section.find(Keys.RAMP_CYCLES).map(cycles -> cycles * period))
                .orElse(duration / 2);
        return new Envelope.Trapezoid(duration, rise);
    }

    /** It has no carrier. The frequency that stands in for one is that of its ramp. */
    private static Pulse constant(Section section) {
        Optional<Double> given = section.find(PulseKeys.DURATION);
        double ramp = section.find(PulseKeys.RAMP_DURATION)
                .orElse(Math.min(STATIC_RAMP, given.orElse(Double.POSITIVE_INFINITY) / 3));
        double duration = given.orElse(STATIC_RAMPS * ramp);
        double amplitude = majorAmplitude(section);
        Polarisation plane = frame(section);
        Field field =
                new Field(List.of(new Field.Component(new StaticField(amplitude, ramp, duration), plane.major(), 0)));
        double frequency = Math.PI / ramp;
        return new Pulse(field, plane, duration / 2, amplitude, frequency, frequency, frequency, ramp / 2);
    }

    static InputException problem(Section section, Key<?> key, String cause) {
        return new InputException(section.problem(key, cause));
    }
}
