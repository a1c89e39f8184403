package jrmt.observe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jrmt.inner.InnerBasis;
import jrmt.inner.States;
import jrmt.math.Matrices;
import jrmt.physics.Channel;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;

/**
 * Names the states of one symmetry, taken from the lowest upwards.
 *
 * <p>A two-centre state is a product in spheroidal coordinates, so it has l - m nodes along any ellipse around the
 * nuclei, whatever their separation. States with the same l then differ in n by their order. Screening spoils the
 * product, and its states never cross, so they take the united atom's labels in order.
 */
final class Labeller {
    private static final int SAMPLES = 48;

    /** The ellipses cross the axis at these shares of the way from a nucleus to the boundary. */
    private static final double[] ELLIPSES = {0.25, 0.45, 0.7, 0.95};

    /** A contracted basis leaves ripples of 1e-4 everywhere, so its states are also read where they are large. */
    private static final double[] CONTRACTED_ELLIPSES = {0.05, 0.12, 0.25, 0.45, 0.7, 0.95};

    /** A lobe lower than this share of the highest is taken for noise. */
    private static final double LEAST_LOBE = 2e-3;

    private static final double LEAST_CONTRACTED_LOBE = 3e-2;

    private final boolean contracted;
    private final Symmetry symmetry;
    private final Target target;
    private final Map<Integer, Integer> seen = new HashMap<>();
    private final List<double[][]> ellipses = new ArrayList<>();

    Labeller(Symmetry symmetry) {
        this.symmetry = symmetry;
        target = symmetry.outer().target();
        double room = symmetry.outer().grid().innerRadius() - target.offset();
        contracted = symmetry.basis().spec().options().contractionCut() > 0;
        double[] shares = contracted ? CONTRACTED_ELLIPSES : ELLIPSES;
        for (int i = 0; !target.isAtom() && target.separable() && i < shares.length; i++) {
            ellipses.add(statesAlong(target.offset() + shares[i] * room));
        }
    }

    /** The first block's states, times r, along the ellipse that crosses the axis at a distance from the origin. */
    private double[][] statesAlong(double major) {
        InnerBasis basis = symmetry.basis();
        States states = basis.blocks().get(symmetry.blocks()[0]).states();
        double minor = Math.sqrt(major * major - target.offset() * target.offset());
        double[][] values = new double[SAMPLES][states.size()];
        for (int i = 0; i < SAMPLES; i++) {
            double across = minor * Math.sin(Math.PI * (i + 0.5) / SAMPLES);
            double along = major * Math.cos(Math.PI * (i + 0.5) / SAMPLES);
            double r = Math.hypot(across, along);
            for (int wave = 0; wave < states.open(); wave++) {
                Channel channel = states.waves().get(wave);
                double angular =
                        new Channel(channel.l(), channel.absM()).valueAt(new double[] {across / r, 0, along / r});
                Matrices.addScaled(
                        values[i], angular, states.valuesAt(wave, basis.space().at(r)));
            }
        }
        return values;
    }

    /** The label of the next state, given its coefficients in the first block. */
    StateLabel next(double[] coefficients) {
        Channel lowest = symmetry.waves().get(0);
        if (!target.separable()) {
            return StateLabel.ranked(target, lowest, seen.merge(0, 1, Integer::sum) - 1);
        }
        int l = target.isAtom() ? lowest.l() : lowest.absM() + nodes(coefficients);
        int unstepped =
                Math.max(target.coreCount(l), symmetry.basis().spec().options().frozenCount(l));
        return new StateLabel(l + unstepped + seen.merge(l, 1, Integer::sum), l, lowest.absM());
    }

    private int nodes(double[] coefficients) {
        double[] best = new double[SAMPLES];
        for (double[][] ellipse : ellipses) {
            double[] values = Matrices.times(ellipse, coefficients);
            best = Matrices.dot(values, values) > Matrices.dot(best, best) ? values : best;
        }
        double floor =
                (contracted ? LEAST_CONTRACTED_LOBE : LEAST_LOBE) * Math.sqrt(Matrices.dot(best, best) / SAMPLES);
        int nodes = 0;
        double last = 0;
        for (double value : best) {
            if (Math.abs(value) > floor) {
                nodes += value * last < 0 ? 1 : 0;
                last = value;
            }
        }
        return nodes;
    }
}
