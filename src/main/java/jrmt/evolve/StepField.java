package jrmt.evolve;

import java.util.Arrays;
import jrmt.inner.InnerOwner;
import jrmt.math.GaussLegendre;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.Gauge;

/**
 * The field during one step, as start + x · slope for x from 0 to 1, and a number added to the Hamiltonian.
 *
 * <p>The line is the least-squares one. What it leaves out has no mean and no first moment, so the error is of fourth
 * order in ω dt, as in a Magnus integrator, while each Taylor term needs only the two before it. The A²/2 of the
 * velocity gauge is a phase, so its mean over the step is exact.
 */
public final class StepField {
    private static final GaussLegendre RULE = new GaussLegendre(3);

    private final double[] start = new double[Axis.COUNT];
    private final double[] slope = new double[Axis.COUNT];
    private final double[] electric = new double[Axis.COUNT];
    private final double[] electricSlope = new double[Axis.COUNT];
    private final double[] value = new double[Axis.COUNT];
    private final double[] mean = new double[Axis.COUNT];
    private final double[] moment = new double[Axis.COUNT];
    private double shift;

    /** A constant field. */
    public static StepField constant(double[] field, double shift) {
        StepField constant = new StepField();
        System.arraycopy(field, 0, constant.start, 0, Axis.COUNT);
        constant.shift = shift;
        return constant;
    }

    /** Fits the step from a time, with energies counted from the given one. */
    public void fit(Field field, Gauge gauge, double time, double timeStep, double zeroOfEnergy) {
        Arrays.fill(mean, 0);
        Arrays.fill(moment, 0);
        double square = 0;
        for (int i = 0; i < RULE.size(); i++) {
            field.potential(time + timeStep * RULE.node(i), value);
            Matrices.addScaled(mean, RULE.weight(i), value);
            Matrices.addScaled(moment, RULE.weight(i) * (2 * RULE.node(i) - 1), value);
            square += RULE.weight(i) * Matrices.dot(value, value);
        }
        shift = (gauge == Gauge.VELOCITY ? square / 2 : 0) - zeroOfEnergy;
        // The moments of E = -dA/dt by parts, which hold where E jumps.
        field.potential(time, start);
        field.potential(time + timeStep, value);
        for (int i = 0; i < Axis.COUNT; i++) {
            double electricMoment = (2 * mean[i] - start[i] - value[i]) / timeStep;
            electric[i] = (start[i] - value[i]) / timeStep - 3 * electricMoment;
            electricSlope[i] = 6 * electricMoment;
            start[i] = gauge == Gauge.LENGTH ? electric[i] : mean[i] - 3 * moment[i];
            slope[i] = gauge == Gauge.LENGTH ? electricSlope[i] : 6 * moment[i];
        }
    }

    /** Tells the inner region the lines. A kept core needs that of E in either gauge. */
    void announceTo(InnerOwner inner) {
        inner.beginStep(start, slope, electric, electricSlope);
    }

    double start(int axis) {
        return start[axis];
    }

    double slope(int axis) {
        return slope[axis];
    }

    double shift() {
        return shift;
    }
}
