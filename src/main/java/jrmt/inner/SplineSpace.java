package jrmt.inner;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import jrmt.math.BSplines;
import jrmt.math.BSplines.Values;
import jrmt.math.GaussLegendre;
import jrmt.math.Stencil;
import jrmt.outer.RadialGrid;

/**
 * B-splines, without the one that is finite at the origin.
 *
 * <p>In the blended metric a weight g(r) rises smoothly from 0 to 1 near the boundary. Every matrix element is an
 * integral weighted by 1 - g plus a grid sum weighted by g. The weight reaches 1 two spacings inside the boundary, at
 * the innermost midpoint of a stencil pair that has an outer point, so the outer grid needs no special rows.
 */
final class SplineSpace implements RadialSpace {
    private final BSplines splines;
    private final RadialGrid grid;
    private final double blendStart;
    private final double blendEnd;
    private final Metric bloch;
    private final Metric blended;

    SplineSpace(List<Double> knots, int order, RadialGrid grid, double nucleus) {
        this.grid = grid;
        double[] breaks = new double[knots.size()];
        for (int i = 0; i < breaks.length; i++) {
            breaks[i] = knots.get(i);
        }
        splines = new BSplines(breaks, order);
        blendStart = grid.innerRadius() - RadialGrid.BLEND_DEPTH * grid.spacing();
        blendEnd = grid.radius(-Stencil.REACH / 2);
        NavigableSet<Double> cuts = new TreeSet<>(knots);
        cuts.add(nucleus);
        bloch = new Metric(size(), order - 1);
        integrate(bloch, cuts, r -> 1);
        cuts.add(blendStart);
        cuts.add(blendEnd);
        blended = new Metric(size(), stencilReach());
        integrate(blended, cuts.headSet(blendEnd, true), r -> 1 - weight(r));
        blended.addGrid(this, grid, -RadialGrid.BLEND_DEPTH - Stencil.REACH / 2, this::weight);
    }

    private int stencilReach() {
        int reach = 0;
        for (int point = -RadialGrid.BLEND_DEPTH - Stencil.REACH; point < 0; point++) {
            double far = grid.radius(Math.min(-1, point + Stencil.REACH));
            reach = Math.max(reach, at(far).first() - at(grid.radius(point)).first());
        }
        return reach + splines.order() - 1;
    }

    /** The regularised incomplete beta function I_x(5, 5) across the blend zone. */
    private double weight(double r) {
        double x = Math.max(0, Math.min(1, (r - blendStart) / (blendEnd - blendStart)));
        return x * x * x * x * x * (126 + x * (-420 + x * (540 + x * (-315 + x * 70))));
    }

    private void integrate(Metric metric, NavigableSet<Double> cuts, DoubleUnaryOperator weight) {
        GaussLegendre rule = new GaussLegendre(splines.order() + 4);
        double from = 0;
        for (double to : cuts.tailSet(0.0, false)) {
            for (int i = 0; i < rule.size(); i++) {
                double r = from + (to - from) * rule.node(i);
                metric.addIntegral(r, (to - from) * rule.weight(i) * weight.applyAsDouble(r), at(r));
            }
            from = to;
        }
    }

    @Override
    public int size() {
        return splines.size() - 1;
    }

    @Override
    public Values at(double radius) {
        Values all = splines.at(radius);
        return new Values(all.first() - 1, all.values(), all.slopes());
    }

    @Override
    public int endingBefore(double radius) {
        int count = 0;
        while (count < size() && splines.end(count + 1) <= radius) {
            count++;
        }
        return count;
    }

    @Override
    public int centredBefore(double radius) {
        int count = 0;
        while (count < size() && splines.centre(count + 1) < radius) {
            count++;
        }
        return count;
    }

    @Override
    public Metric bloch() {
        return bloch;
    }

    @Override
    public Metric blended() {
        return blended;
    }
}
