package jrmt.plan;

import jrmt.math.Matrices;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.physics.FieldPeaks;
import jrmt.physics.Target;

/**
 * What the hand-off asks of the box. From the hand-off radius on, a ramp takes the wave off the grid at intervals, and
 * a gap beyond the ramp holds what the fastest electrons cover in between.
 */
record HandOffNeeds(Needs needs, double topEnergy) {
    /** An electron further out than about two quiver amplitudes never returns. These leave room for the Coulomb pull. */
    private static final ByPreset QUIVERS = new ByPreset(2.7, 3.1, 4.5);

    /** How far the radius lies beyond the climb of an electron of zero energy, so that the slowest stay in the box. */
    private static final double SLOW_MARGIN = 60;

    /** The error of the slowest band falls with this factor on that radius. */
    private static final ByPreset SLOW_FACTOR = new ByPreset(0.8, 1, 1.7);

    /** The width of the ramp in bohr. A narrower one gives the pieces momenta that the electrons do not have. */
    private static final ByPreset RAMP = new ByPreset(24, 40, 56);

    /** A wave starts where its barrier is this many times the top energy. Its fastest electrons have then died away. */
    private static final double BARRIER_OVER_TOP = 1.2;

    /** The gap is at least this long, or this share of the radius. A shorter one saves less than its cuts cost. */
    private static final double LEAST_GAP = 20;

    private static final double GAP_SHARE = 0.12;

    /** The part of the gap that no electron should reach. */
    private static final double GAP_RESERVE = 4;

    /** The share of its highest speed that an electron keeps up over an interval, the ramp's last part allowed for. */
    private static final double SUSTAINED_SPEED = 0.85;

    /** No interval is longer, in atomic units, so that the ramp takes a slow electron in several bites. */
    private static final double LONGEST_INTERVAL = 12;

    /** The radius beyond which no electron returns or ends up bound, and the potential is -Z/r. */
    double radius(double innerRadius) {
        double quiver = quiverAmplitude();
        double returning = needs.at(QUIVERS) * quiver;
        double slow = needs.at(SLOW_FACTOR) * (needs.box().climbRadius() + quiver / 2 + SLOW_MARGIN / needs.unit());
        return Math.max(Math.max(returning, slow), least(innerRadius));
    }

    /** Half the width of the path along which the field alone carries an electron. */
    private double quiverAmplitude() {
        Field field = needs.laser().field();
        double cycles = field.duration() * needs.laser().topFrequency() / (2 * Math.PI);
        double[][] path = new double[(int) Math.min(100_000, 64 + 32 * cycles)][];
        double step = field.duration() / path.length;
        double[] position = new double[Axis.COUNT];
        double[] potential = new double[Axis.COUNT];
        for (int i = 0; i < path.length; i++) {
            field.potential((i + 0.5) * step, potential);
            Matrices.addScaled(position, step, potential);
            path[i] = position.clone();
        }
        double[] end = furthest(path, new double[Axis.COUNT]);
        return distance(end, furthest(path, end)) / 2;
    }

    private static double[] furthest(double[][] path, double[] from) {
        double[] furthest = from;
        for (double[] point : path) {
            furthest = distance(point, from) > distance(furthest, from) ? point : furthest;
        }
        return furthest;
    }

    private static double distance(double[] one, double[] other) {
        return FieldPeaks.length(new double[] {one[0] - other[0], one[1] - other[1], one[2] - other[2]});
    }

    /** The radius that the target itself needs. */
    double least(double innerRadius) {
        Target target = needs.target();
        double coupled = Math.max(
                target.tailRadius(), target.isAtom() ? 0 : needs.inner().couplingRadius(innerRadius));
        return Math.max(Math.max(needs.box().initialRadius(), coupled), innerRadius + ramp());
    }

    /** The centrifugal barrier under which no electron of the spectrum is found. */
    double barrier(double energyCut) {
        return Math.min(
                energyCut, Math.max(energyCut / 2, BARRIER_OVER_TOP * Math.max(topEnergy, needs.spectrumEnergy())));
    }

    double ramp() {
        return needs.at(RAMP);
    }

    double gap(double radius) {
        return Math.max(LEAST_GAP, GAP_SHARE * radius);
    }

    /** The time between two cuts that a gap allows. */
    double interval(double gap) {
        double speed = Math.sqrt(2 * Math.max(topEnergy, needs.spectrumEnergy()))
                + needs.laser().peakPotential();
        return Math.min(LONGEST_INTERVAL, (gap - GAP_RESERVE) / (SUSTAINED_SPEED * speed));
    }

    /** The shortest gap that is accepted. */
    static double shortestGap() {
        return 2 * GAP_RESERVE;
    }
}
