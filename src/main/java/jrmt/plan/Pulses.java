package jrmt.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import jrmt.input.Keys;
import jrmt.input.PulseKeys;
import jrmt.input.Section;
import jrmt.physics.Field;
import jrmt.physics.FieldPeaks;
import jrmt.physics.Polarisation;
import org.apiguardian.api.API;

/** The pulses of an input on the run's clock. If one would start before 0, they all move so that it starts there. */
@API(status = API.Status.INTERNAL)
public final class Pulses {
    /** A pulse whose field is below this share of the strongest one's is no light: it sets no scale and no window. */
    private static final double DARK = 1e-9;

    private final List<Section> sections;
    private final List<Pulse> pulses;
    private final double[] starts;

    public Pulses(List<Section> sections) {
        this.sections = sections;
        pulses = sections.stream().map(Pulse::of).toList();
        starts = new double[pulses.size()];
        for (int i = 0; i < starts.length; i++) {
            Section section = sections.get(i);
            Optional<Double> peak = section.find(PulseKeys.PEAK_AT);
            if (peak.isPresent() && i > 0) {
                starts[i] = centre(0) + peak.get() - pulses.get(i).centre();
            } else {
                starts[i] = section.get(Keys.DELAY) + (keepsClock(section) ? firstTime(section) : 0);
            }
        }
        double earliest = Math.min(0, Arrays.stream(starts).min().orElse(0));
        Arrays.setAll(starts, i -> starts[i] - earliest);
    }

    static boolean keepsClock(Section section) {
        return section.find(PulseKeys.FILE_CLOCK).orElse("").equals("kept");
    }

    /** A table's first time, and 0 for a formula. */
    static double firstTime(Section section) {
        return section.find(Keys.FIELD_TIMES).map(times -> times.get(0)).orElse(0.0);
    }

    public int size() {
        return pulses.size();
    }

    Section section(int index) {
        return sections.get(index);
    }

    Pulse get(int index) {
        return pulses.get(index);
    }

    /** When a pulse starts. */
    public double start(int index) {
        return starts[index];
    }

    /** When a pulse's envelope peaks. */
    public double centre(int index) {
        return starts[index] + pulses.get(index).centre();
    }

    /** A pulse's carrier frequency, which for a table is the lowest that it holds. */
    public double frequency(int index) {
        return pulses.get(index).frequency();
    }

    public double topFrequency(int index) {
        return pulses.get(index).topFrequency();
    }

    public double bandwidth(int index) {
        return pulses.get(index).bandwidth();
    }

    /** E0, the peak field of linearly polarised light as intense as this pulse. */
    public double amplitude(int index) {
        return pulses.get(index).amplitude();
    }

    /** The first pulse's polarisation, against which all angles are given. */
    public Polarisation plane() {
        return pulses.get(0).plane();
    }

    /** One pulse alone, on the run's clock. */
    public Field field(int index) {
        return pulses.get(index).field().delayed(starts[index]);
    }

    /** The pulses that have light, or all of them if none has. */
    List<Integer> lit() {
        double strongest = pulses.stream().mapToDouble(Pulse::amplitude).max().orElse(0);
        return IntStream.range(0, size())
                .filter(i -> amplitude(i) >= DARK * strongest)
                .boxed()
                .toList();
    }

    /** E0²/4ω², if one pulse has all but a hundredth of the sum of these. For several there is no such number. */
    public OptionalDouble quotedPonderomotiveEnergy() {
        double sum = pulses.stream().mapToDouble(Pulse::ponderomotiveEnergy).sum();
        return IntStream.range(0, size())
                .filter(i -> !Pulse.isStatic(sections.get(i)))
                .mapToDouble(i -> pulses.get(i).ponderomotiveEnergy())
                .filter(energy -> energy >= 0.99 * sum)
                .findFirst();
    }

    /** All the pulses together, in the frame of the input. */
    public Laser laser() {
        List<Field.Component> components = new ArrayList<>();
        IntStream.range(0, size()).forEach(i -> components.addAll(field(i).components()));
        List<Field.Interval> intervals = new ArrayList<>();
        double frequency = Double.POSITIVE_INFINITY;
        double top = 0;
        double bandwidth = 0;
        double onset = Double.POSITIVE_INFINITY;
        for (int index : lit()) {
            Pulse pulse = pulses.get(index);
            intervals.addAll(field(index).lit());
            onset = Math.min(onset, starts[index] + pulse.onset());
            frequency = Math.min(frequency, pulse.frequency());
            top = Math.max(top, pulse.topFrequency());
            bandwidth = Math.max(bandwidth, pulse.bandwidth());
        }
        Field field = new Field(components, intervals);
        return new Laser(field, FieldPeaks.of(field, top), pulses.get(0).plane(), frequency, top, bandwidth, onset);
    }
}
