package jrmt.inner;

import jrmt.math.Matrices;
import jrmt.math.Stencil;
import jrmt.outer.Halo;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.SubStep;
import jrmt.outer.Sums;
import jrmt.physics.Channels;
import jrmt.physics.Channels.Coupling;
import jrmt.physics.Gauge;

/** The values on either side of the boundary, and how the outer ones drive the inner states. */
final class Join {
    /** How many numbers carry a channel's drive. */
    static final int INPUTS = 2 * Stencil.REACH;

    private static final int REACH = Stencil.REACH;

    /** The first derivative from five points on each side, which is as far as the ghost points go. */
    private static final double[] SURFACE_SLOPE = {0, 5.0 / 6, -5.0 / 21, 5.0 / 84, -5.0 / 504, 1.0 / 1260};

    private final Channels channels;
    private final double spacing;
    private final Coupling[][] drivers;
    private final boolean surface;
    private final double[] kinetic = new double[REACH + 1];
    private final double[] derivative = new double[REACH + 1];
    private double[] ghosts;
    private double[] previousGhosts;
    private double[] outside;
    private double[] previousOutside;

    Join(InnerSpec spec, Gauge gauge) {
        OuterHamiltonian outer = spec.outer();
        channels = outer.channels();
        spacing = outer.grid().spacing();
        drivers = new Coupling[channels.size()][0];
        for (int channel = 0; gauge == Gauge.VELOCITY && channel < drivers.length; channel++) {
            drivers[channel] = channels.couplings(channel).toArray(new Coupling[0]);
        }
        surface = spec.scheme() == InnerSpec.Scheme.SURFACE;
        for (int k = 1; k <= REACH; k++) {
            kinetic[k] = Stencil.kinetic(k, spacing);
            derivative[k] = Stencil.first(k) / spacing;
        }
        int length = Halo.length(channels.size());
        ghosts = new double[length];
        previousGhosts = new double[length];
        outside = new double[length];
        previousOutside = new double[length];
    }

    /** The current term on the ghost points, as a halo. */
    double[] ghosts() {
        return ghosts;
    }

    /** The current term on the first outer points, as a halo. */
    double[] outside() {
        return outside;
    }

    /** Makes the current values the previous ones. */
    void rotate() {
        double[] free = previousGhosts;
        previousGhosts = ghosts;
        ghosts = free;
        free = previousOutside;
        previousOutside = outside;
        outside = free;
    }

    /** The matrix that takes a block's {@link #gather inputs} to the drive on its states. */
    double[][] response(double[][] blockGhosts) {
        double[][] rows = new double[blockGhosts.length / REACH * INPUTS][blockGhosts[0].length];
        for (int row = 0; row < blockGhosts.length; row++) {
            int first = row / REACH * INPUTS;
            int ghost = row % REACH;
            for (int point = 0; !surface && point <= ghost; point++) {
                Matrices.addScaled(rows[first + point], kinetic[point + REACH - ghost], blockGhosts[row]);
                Matrices.addScaled(rows[first + REACH + point], derivative[point + REACH - ghost], blockGhosts[row]);
            }
            if (surface && ghost == REACH - 1) {
                // The paper's -½ P(R) F(R), with F = f' + i A Σ K f.
                Matrices.addScaled(rows[first], -1 / (2 * spacing * spacing), blockGhosts[row]);
                Matrices.addScaled(rows[first + REACH + ghost], 1 / (2 * spacing), blockGhosts[row]);
            }
        }
        return Matrices.transpose(rows);
    }

    /**
     * Gives one part (0 real, 1 imaginary) of a channel's inputs: f on the first outer points, and then -i A Σ K f
     * there. For the surface term they are the slope of f at the boundary, and then the same sum on the ghost points.
     */
    void gather(SubStep step, int channel, int part, double[] inputs, int offset) {
        int at = Halo.at(channel, part);
        for (int point = 0; point < REACH; point++) {
            inputs[offset + point] = outside[at + point];
            inputs[offset + REACH + point] = 0;
        }
        if (surface) {
            inputs[offset] = slope(at);
        }
        double[] current = surface ? ghosts : outside;
        double[] previous = surface ? previousGhosts : previousOutside;
        for (Coupling coupling : drivers[channel]) {
            int source = Halo.at(coupling.source(), 1 - part);
            double strength = part == 0 ? coupling.strength() : -coupling.strength();
            double field = strength * step.field[coupling.axis().index()];
            double change = strength * step.slope[coupling.axis().index()];
            for (int point = 0; point < REACH; point++) {
                inputs[offset + REACH + point] += field * current[source + point] + change * previous[source + point];
            }
        }
    }

    private double slope(int at) {
        double slope = 0;
        for (int k = 1; k < REACH; k++) {
            slope += SURFACE_SLOPE[k] * (outside[at + k - 1] - ghosts[at + REACH - 1 - k]);
        }
        return slope;
    }

    /** Adds the momentum across the boundary that a slab leaves out: ghost points driven by outer ones. */
    void addMomentum(double[] sums) {
        for (int channel = 0; !surface && channel < channels.size(); channel++) {
            for (Coupling coupling : channels.couplings(channel)) {
                if (coupling.kappa() > 0) {
                    double flow = flow(Halo.at(channel, 0), Halo.at(coupling.source(), 1))
                            - flow(Halo.at(channel, 1), Halo.at(coupling.source(), 0));
                    sums[Sums.MOMENTUM + coupling.axis().index()] += 2 * coupling.strength() * flow;
                }
            }
        }
    }

    private double flow(int ghostRow, int outsideRow) {
        double sum = 0;
        for (int point = 0; point < REACH; point++) {
            for (int ghost = point; ghost < REACH; ghost++) {
                sum += ghosts[ghostRow + ghost] * derivative[point + REACH - ghost] * outside[outsideRow + point];
            }
        }
        return sum;
    }

    /** The norm between the inner radius and the outer grid's own sum, by the Euler-Maclaurin formula. */
    double boundaryNorm() {
        double norm = 0;
        for (int last = REACH - 1; last < ghosts.length; last += REACH) {
            double here = ghosts[last] * ghosts[last];
            double slope =
                    1.5 * here - 2 * ghosts[last - 1] * ghosts[last - 1] + 0.5 * ghosts[last - 2] * ghosts[last - 2];
            norm += here / 2 + slope / 12;
        }
        return norm;
    }
}
