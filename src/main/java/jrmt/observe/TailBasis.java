package jrmt.observe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import jrmt.math.BSplines;
import jrmt.math.Matrices;
import jrmt.math.Stencil;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.RadialGrid;

/**
 * A few dozen orthonormal vectors on the outer grid that hold the tails of bound states: the first points, on which the
 * join acts, and splines that widen with the local wavelength.
 */
final class TailBasis {
    private static final int ORDER = 9;

    /** A state without a Coulomb tail is followed over this many decay lengths, to a density of 1e-12. */
    private static final double DECAY_LENGTHS = 14;

    /** Where nothing oscillates, a spline may be this share of its radius wide: a tail that falls faster has died away. */
    private static final double WIDTH_PER_RADIUS = 0.3;

    private final double[][] vectors;
    private final double[][] columns;
    private final double[][] radial;
    private final double[][] barrier;
    private final List<double[][]> multipoles = new ArrayList<>();

    /** Serves the states whose effective principal quantum number is at most the given one. */
    TailBasis(OuterHamiltonian outer, double shell) {
        RadialGrid grid = outer.grid();
        double charge = outer.target().charge();
        double reach = charge == 0
                ? DECAY_LENGTHS / Math.sqrt(2 * outer.target().leastBinding())
                : shell * (2 * shell + 21) / charge;
        double extent = Math.max(
                outer.target().offset() + reach,
                Math.max(
                        outer.target().structureRadius() + reach / 2,
                        outer.target().tailRadius()));
        int points = Math.max(8 * RadialGrid.GRANULE, grid.pointsWithin(extent));
        vectors = span(grid, points, charge);
        columns = Matrices.transpose(vectors);
        radial = local(outer::monopole);
        for (int i = 0; i < vectors.length; i++) {
            Matrices.addScaled(radial[i], 1, Matrices.combine(kinetic(vectors[i], grid.spacing()), columns));
        }
        barrier = local(point -> 1 / (grid.radius(point) * grid.radius(point)));
        for (int index = 0; index < outer.multipoles(); index++) {
            int order = index;
            multipoles.add(local(point -> outer.multipole(order, point)));
        }
    }

    private static double[][] span(RadialGrid grid, int points, double charge) {
        List<Double> knots = new ArrayList<>();
        double width = 4 * grid.spacing();
        for (double r = grid.innerRadius(); r < grid.radius(points) - width / 2; r += width) {
            knots.add(r);
            width = Math.max(
                    width, Math.min(1.4 * width, charge == 0 ? WIDTH_PER_RADIUS * r : 1.1 * Math.sqrt(r / charge)));
        }
        knots.add(grid.radius(points));
        BSplines splines =
                new BSplines(knots.stream().mapToDouble(Double::doubleValue).toArray(), ORDER);
        double[][] sampled = new double[Stencil.REACH + splines.size()][points];
        for (int point = 0; point < points; point++) {
            BSplines.Values at = splines.at(grid.radius(point));
            for (int i = 0; point >= Stencil.REACH && i < ORDER; i++) {
                sampled[Stencil.REACH + at.first() + i][point] = at.values()[i];
            }
            if (point < Stencil.REACH) {
                sampled[point][point] = 1;
            }
        }
        List<double[]> kept = new ArrayList<>();
        // The last splines are left out, so that the vectors fade out smoothly.
        for (int i = 0; i < sampled.length - 3; i++) {
            if (Matrices.orthonormalise(sampled[i], kept, 1e-6)) {
                kept.add(sampled[i]);
            }
        }
        return kept.toArray(new double[0][]);
    }

    private static double[] kinetic(double[] vector, double spacing) {
        double[] applied = new double[vector.length];
        for (int k = -Stencil.REACH; k <= Stencil.REACH; k++) {
            double element = Stencil.kinetic(Math.abs(k), spacing);
            for (int point = Math.max(0, -k); point < Math.min(vector.length, vector.length - k); point++) {
                applied[point] += element * vector[point + k];
            }
        }
        return applied;
    }

    private double[][] local(IntToDoubleFunction function) {
        double[][] weighted = Matrices.copy(columns);
        for (int point = 0; point < weighted.length; point++) {
            Matrices.scale(weighted[point], function.applyAsDouble(point));
        }
        return Matrices.times(vectors, weighted);
    }

    int points() {
        return columns.length;
    }

    int size() {
        return vectors.length;
    }

    /** The kinetic energy and the monopole. */
    double[][] radial() {
        return radial;
    }

    /** 1/r². */
    double[][] barrier() {
        return barrier;
    }

    double[][] multipole(int index) {
        return multipoles.get(index);
    }

    /** A combination of the vectors, on the grid. The first vectors are the first points themselves. */
    double[] onGrid(double[] coefficients) {
        return Matrices.combine(coefficients, vectors);
    }
}
