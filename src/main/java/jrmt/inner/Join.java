package jrmt.inner;

import java.util.List;
import jrmt.math.Stencil;
import jrmt.outer.Halo;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.SubStep;
import jrmt.outer.Sums;
import jrmt.physics.Channels;
import jrmt.physics.Channels.Coupling;
import jrmt.physics.Gauge;

/**
 * The values on either side of the boundary, and how the outer ones drive the inner states. The drive is given on the
 * ghost points, and each state takes it up in proportion to its values there.
 */
final class Join {
    private static final int REACH = Stencil.REACH;

    /** The first derivative from five points on each side, which is as far as the ghost points go. */
    private static final double[] SURFACE_SLOPE = {0, 5.0 / 6, -5.0 / 21, 5.0 / 84, -5.0 / 504, 1.0 / 1260};

    private final Channels channels;
    private final double spacing;
    private final boolean velocity;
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
        velocity = gauge == Gauge.VELOCITY;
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

    /** Adds one part (0 real, 1 imaginary) of the drive on a channel's ghost points. */
    void addDrive(SubStep step, int channel, int part, double[] drive, int offset) {
        int at = Halo.at(channel, part);
        if (surface) {
            // The paper's -½ P(R) F(R), with F = f' + i A Σ K f.
            double slope = 0;
            for (int k = 1; k < REACH; k++) {
                slope += SURFACE_SLOPE[k] * (outside[at + k - 1] - ghosts[at + REACH - 1 - k]);
            }
            double field = field(step, channel, part, ghosts, previousGhosts, REACH - 1);
            drive[offset + REACH - 1] -= (slope / spacing - field) / (2 * spacing);
            return;
        }
        for (int point = 0; point < REACH; point++) {
            double value = outside[at + point];
            double field = field(step, channel, part, outside, previousOutside, point);
            for (int ghost = point; ghost < REACH; ghost++) {
                drive[offset + ghost] +=
                        kinetic[point + REACH - ghost] * value + derivative[point + REACH - ghost] * field;
            }
        }
    }

    /** One part of -i A Σ K f at a point of a halo. */
    private double field(SubStep step, int channel, int part, double[] current, double[] previous, int point) {
        double sum = 0;
        List<Coupling> couplings = channels.couplings(channel);
        for (int i = 0; velocity && i < couplings.size(); i++) {
            Coupling coupling = couplings.get(i);
            int at = Halo.at(coupling.source(), 1 - part) + point;
            int axis = coupling.axis().index();
            sum += coupling.strength() * (step.field[axis] * current[at] + step.slope[axis] * previous[at]);
        }
        return part == 0 ? sum : -sum;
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
