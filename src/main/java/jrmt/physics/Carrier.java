package jrmt.physics;

import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * An envelope times amplitude · sin(ωt + phase + chirp (t - T/2)²/2), where T is the envelope's duration.
 *
 * @param amplitude of the electric field
 */
public record Carrier(Envelope envelope, double amplitude, double frequency, double phase, double chirp) {
    private static final int PANELS_PER_CYCLE = 4;

    private double angle(double time) {
        double fromCentre = time - envelope.duration() / 2;
        return frequency * time + phase + chirp * fromCentre * fromCentre / 2;
    }

    /** The highest frequency that the carrier reaches. */
    public double topFrequency() {
        return frequency + Math.abs(chirp) * envelope.duration() / 2;
    }

    /** The envelope is on A, whose amplitude is the field's over ω. */
    public Waveform onPotential() {
        return new Waveform() {
            @Override
            public double duration() {
                return envelope.duration();
            }

            @Override
            public double potential(double time) {
                return time <= 0 || time >= duration()
                        ? 0
                        : amplitude / frequency * envelope.value(time) * Math.sin(angle(time));
            }

            @Override
            public double field(double time) {
                if (time <= 0 || time >= duration()) {
                    return 0;
                }
                double rate = frequency + chirp * (time - duration() / 2);
                return -amplitude
                        / frequency
                        * (envelope.slope(time) * Math.sin(angle(time))
                                + envelope.value(time) * rate * Math.cos(angle(time)));
            }
        };
    }

    /** The envelope is on E. */
    public Waveform onField() {
        double duration = envelope.duration();
        int panels = 8 + (int) (PANELS_PER_CYCLE * topFrequency() * duration / (2 * Math.PI));
        NavigableSet<Double> cuts = new TreeSet<>();
        for (int panel = 0; panel <= panels; panel++) {
            cuts.add(duration * ((double) panel / panels));
        }
        cuts.add(envelope.rise());
        cuts.add(duration - envelope.rise());
        return new IntegratedField(
                time -> amplitude * envelope.value(time) * Math.sin(angle(time)),
                cuts.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
