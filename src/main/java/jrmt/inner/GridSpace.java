package jrmt.inner;

import jrmt.math.BSplines.Values;
import jrmt.math.Stencil;
import jrmt.outer.RadialGrid;

/**
 * The outer grid continued inwards, with one function per point. The inner radius is a whole number of spacings, and
 * the stencil meets an odd image of the wave beyond the origin.
 */
final class GridSpace implements RadialSpace {
    private final double spacing;
    private final int size;
    private final Metric metric;

    GridSpace(RadialGrid grid) {
        spacing = grid.spacing();
        size = (int) Math.round(grid.innerRadius() / spacing);
        metric = new Metric(size, Stencil.REACH + 1);
        metric.addGrid(this, grid, -size - Stencil.REACH, r -> Math.abs(r) < spacing / 4 ? 0.5 : r > 0 ? 1 : 0);
    }

    @Override
    public int size() {
        return size;
    }

    /** Interpolates linearly between the points. */
    @Override
    public Values at(double radius) {
        double x = Math.abs(radius) / spacing;
        int below = Math.min(size - 1, (int) (x + 1e-9));
        double height = Math.signum(radius) / Math.sqrt(spacing);
        return new Values(below - 1, new double[] {height * (below + 1 - x), height * (x - below)}, new double[2]);
    }

    @Override
    public int endingBefore(double radius) {
        return Math.min(size, (int) (radius / spacing));
    }

    @Override
    public int centredBefore(double radius) {
        return endingBefore(radius);
    }

    @Override
    public Metric bloch() {
        return metric;
    }

    @Override
    public Metric blended() {
        return metric;
    }
}
