package jrmt.observe;

import jrmt.math.Matrices;

/**
 * The phase δ that the far charge Z adds to the free flight of a piece that is handed off at time t. Seen from the frame
 * of the quiver, the electron leaves along y = (λ + vτ) k̂, and it is really at x = y - s(t + τ). To first order in Z,
 *
 * <pre>
 * δ = Z ∫ (1/|x| - 1/|y|) dτ  +  (Z/v̄) ln[ (|x| + x·k̂) / 2λ ]
 * </pre>
 *
 * The integral runs to the end of the pulse. The logarithm, taken at τ = 0, moves the scattering state's own Coulomb
 * phase from x to y. λ puts x on the ramp, v is the speed there, and v̄ is its mean with k. With k in place of both,
 * δ would be infinite at the threshold.
 *
 * <p>δ is smooth in ln(k + v(0)), so it is worked out at a few momenta and interpolated by cubics.
 */
final class CoulombCorrection {
    private static final double LOG_STEP = 0.25;

    /** The integral takes this many samples in a period of the fastest light, but no more than the most in all. */
    private static final int SAMPLES_PER_PERIOD = 12;

    private static final int MOST_SAMPLES = 400;

    private final Quiver quiver;
    private final Ramp ramp;
    private final double charge;
    private final double period;
    private final double threshold;

    CoulombCorrection(Quiver quiver, Ramp ramp, double charge, double topFrequency) {
        this.quiver = quiver;
        this.ramp = ramp;
        this.charge = charge;
        period = 2 * Math.PI / topFrequency;
        threshold = Math.sqrt(2 * Math.max(1e-3, charge) / ramp.start());
    }

    private double place(double momentum) {
        return Math.log1p(momentum / threshold) / LOG_STEP;
    }

    /** The first of the four nodes that a momentum draws on. */
    int firstNode(double momentum) {
        return Math.max(0, (int) place(momentum) - 1);
    }

    /** Lagrange's weights of those nodes. */
    double[] weights(double momentum) {
        double x = place(momentum) - firstNode(momentum);
        return new double[] {
            -(x - 1) * (x - 2) * (x - 3) / 6,
            x * (x - 2) * (x - 3) / 2,
            -x * (x - 1) * (x - 3) / 2,
            x * (x - 1) * (x - 2) / 6
        };
    }

    /** δ at one of the nodes, along each of some directions, for the piece of a step. */
    double[] at(int node, double[][] directions, int step) {
        double[] phases = new double[directions.length];
        if (charge == 0) {
            return phases;
        }
        double momentum = threshold * Math.expm1(node * LOG_STEP);
        double speed = Math.sqrt(momentum * momentum + 2 * charge / ramp.start());
        double radius = ramp.takenAt(speed);
        int left = quiver.steps() - step;
        double spacing = Math.min(period / SAMPLES_PER_PERIOD, radius / (4 * speed));
        int samples = (int) Math.min(Math.min(left, MOST_SAMPLES), Math.ceil(left * quiver.timeStep() / spacing));
        double[] shift = quiver.shift(step);
        double[] starts = new double[directions.length];
        for (int i = 0; i < starts.length; i++) {
            double along = Matrices.dot(shift, directions[i]);
            double across = Matrices.dot(shift, shift) - along * along;
            // A ramp inside the quiver is far too near, and is warned of. The bounds only keep the phase finite.
            double onward = Math.sqrt(Math.max(0.01 * radius * radius, radius * radius - across));
            starts[i] = Math.max(0.1 * radius, onward + along);
            phases[i] = 2 / (momentum + speed) * Math.log((radius + onward) / (2 * starts[i]));
        }
        for (int sample = 0; sample <= samples && samples > 0; sample++) {
            long before = (long) left * Math.max(0, sample - 1) / samples;
            long after = (long) left * Math.min(samples, sample + 1) / samples;
            int later = (int) ((long) left * sample / samples);
            double weight = (double) (after - before) * quiver.timeStep() / 2;
            add(phases, weight, directions, starts, speed * later * quiver.timeStep(), quiver.shift(step + later));
        }
        Matrices.scale(phases, charge);
        return phases;
    }

    private static void add(
            double[] phases, double weight, double[][] directions, double[] starts, double flown, double[] shift) {
        double square = Matrices.dot(shift, shift);
        for (int i = 0; i < phases.length; i++) {
            double[] n = directions[i];
            double y = starts[i] + flown;
            double x = Math.sqrt(1 + y * (y - 2 * (n[0] * shift[0] + n[1] * shift[1] + n[2] * shift[2])) + square);
            phases[i] += weight * (y - x) / (x * y);
        }
    }
}
