package jrmt.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.math.Matrices;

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

    private final Component[] components;
    private final double[] impulse = new double[Axis.COUNT];
    private final double duration;

    public Field(List<Component> components) {
        this.components = components.toArray(new Component[0]);
        double end = 0;
        for (Component component : components) {
            Waveform waveform = component.waveform();
            end = Math.max(end, component.start() + waveform.duration());
            Matrices.addScaled(impulse, -waveform.potential(waveform.duration()), component.direction());
        }
        duration = end;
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
