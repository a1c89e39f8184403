package jrmt.observe;

import jrmt.math.GaussLegendre;
import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.FieldPeaks;
import org.apiguardian.api.API;

/** The motion that the field alone gives a free electron, at each step of the pulse. */
@API(status = API.Status.INTERNAL)
public final class Quiver {
    private static final GaussLegendre RULE = new GaussLegendre(3);

    private final double timeStep;
    private final double[][] shifts;
    private final double[] phases;

    public Quiver(Field field, double timeStep, long pulseSteps) {
        this.timeStep = timeStep;
        int steps = Math.toIntExact(pulseSteps);
        shifts = new double[steps + 1][];
        shifts[steps] = new double[Axis.COUNT];
        phases = new double[steps + 1];
        double[] potential = new double[Axis.COUNT];
        for (int step = steps - 1; step >= 0; step--) {
            shifts[step] = shifts[step + 1].clone();
            phases[step] = phases[step + 1];
            for (int i = 0; i < RULE.size(); i++) {
                field.potential((step + RULE.node(i)) * timeStep, potential);
                Matrices.addScaled(shifts[step], RULE.weight(i) * timeStep, potential);
                phases[step] += RULE.weight(i) * timeStep * Matrices.dot(potential, potential) / 2;
            }
        }
    }

    int steps() {
        return phases.length - 1;
    }

    double timeStep() {
        return timeStep;
    }

    double duration() {
        return steps() * timeStep;
    }

    /** s, the integral of A from a step to the end of the pulse. */
    double[] shift(int step) {
        return shifts[step];
    }

    /** The integral of A²/2 over the same time. */
    double phase(int step) {
        return phases[step];
    }

    double longestShift() {
        double longest = 0;
        for (double[] shift : shifts) {
            longest = Math.max(longest, FieldPeaks.length(shift));
        }
        return longest;
    }
}
