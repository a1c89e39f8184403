package jrmt.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jrmt.math.Matrices;
import org.apiguardian.api.API;

/**
 * The whole laser field, from time 0 to the end of the last pulse.
 *
 * <p>A is fixed up to a constant, and the constant is chosen so that A ends at zero. So the final wavefunction is the
 * same in both gauges. If the field leaves a net impulse, it is the initial state that differs, by exp(-i A(0)·r).
 */
public final class Field {
    /** A waveform along a unit vector, from a start time. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Component(Waveform waveform, double[] direction, double start) {}

    /** A stretch of time. */
    @API(status = API.Status.INTERNAL)
    public record Interval(double start, double end) {
        public double length() {
            return end - start;
        }

        public double middle() {
            return (start + end) / 2;
        }
    }

    /** Stretches of light that are apart by less than this share of the run touch, but for rounding. */
    private static final double TOUCHING = 1e-6;

    private final Component[] components;
    private final List<Interval> lit = new ArrayList<>();
    private final double[] impulse = new double[Axis.COUNT];
    private final double duration;

    public Field(List<Component> components) {
        this(
                components,
                components.stream()
                        .map(each -> new Interval(
                                each.start(), each.start() + each.waveform().duration()))
                        .toList());
    }

    /** The intervals, which may overlap, are those that have light. */
    public Field(List<Component> components, List<Interval> intervals) {
        this.components = components.toArray(new Component[0]);
        double end = 0;
        for (Component component : components) {
            Waveform waveform = component.waveform();
            end = Math.max(end, component.start() + waveform.duration());
            Matrices.addScaled(impulse, -waveform.potential(waveform.duration()), component.direction());
        }
        duration = end;
        for (Interval next : intervals.stream()
                .sorted(Comparator.comparingDouble(Interval::start))
                .toList()) {
            boolean joined =
                    !lit.isEmpty() && next.start() <= lit.get(lit.size() - 1).end() + TOUCHING * duration;
            Interval before = joined ? lit.remove(lit.size() - 1) : next;
            lit.add(new Interval(before.start(), Math.max(before.end(), next.end())));
        }
    }

    public List<Component> components() {
        return List.of(components);
    }

    /** The stretches that have light, in order. Delays, pulses of no intensity and a table's padding have none. */
    public List<Interval> lit() {
        return List.copyOf(lit);
    }

    /** From the first light to the last. */
    public Interval light() {
        return lit.isEmpty()
                ? new Interval(0, duration)
                : new Interval(lit.get(0).start(), lit.get(lit.size() - 1).end());
    }

    /** When the field is constant, if all its pulses are static and there is such a time. */
    public Optional<Interval> plateau() {
        double start = 0;
        double end = duration;
        for (Component component : components) {
            if (!(component.waveform() instanceof StaticField constant)) {
                return Optional.empty();
            }
            start = Math.max(start, component.start() + constant.ramp());
            end = Math.min(end, component.start() + constant.duration() - constant.ramp());
        }
        return start < end ? Optional.of(new Interval(start, end)) : Optional.empty();
    }

    /** The same field, later. */
    public Field delayed(double delay) {
        return new Field(
                Arrays.stream(components)
                        .map(each -> new Component(each.waveform(), each.direction(), each.start() + delay))
                        .toList(),
                lit.stream()
                        .map(each -> new Interval(each.start() + delay, each.end() + delay))
                        .toList());
    }

    /** The same field in another frame, in which a vector is {@code rows} times the old one. */
    public Field rotated(double[][] rows) {
        return new Field(
                Arrays.stream(components)
                        .map(each -> new Component(
                                each.waveform(), Polarisation.turned(rows, each.direction()), each.start()))
                        .toList(),
                lit);
    }

    public double duration() {
        return duration;
    }

    /** The directions in which the field has a component. */
    public List<Axis> axes() {
        List<Axis> axes = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            if (Arrays.stream(components).anyMatch(component -> component.direction()[axis.index()] != 0)) {
                axes.add(axis);
            }
        }
        return axes;
    }

    /** Gives A. */
    public void potential(double time, double[] vector) {
        if (time >= duration) {
            Arrays.fill(vector, 0);
            return;
        }
        System.arraycopy(impulse, 0, vector, 0, Axis.COUNT);
        for (Component component : components) {
            Matrices.addScaled(vector, component.waveform().potential(time - component.start()), component.direction());
        }
    }

    /** Gives E. */
    public void electric(double time, double[] vector) {
        Arrays.fill(vector, 0);
        for (Component component : components) {
            Matrices.addScaled(vector, component.waveform().field(time - component.start()), component.direction());
        }
    }

    /** The integral of E over the whole field, which is A(0). */
    public double[] impulse() {
        return impulse.clone();
    }
}
