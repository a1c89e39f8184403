package jrmt.inner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import jrmt.math.BSplines.Values;
import jrmt.math.BandMatrix;
import jrmt.math.Stencil;
import jrmt.outer.RadialGrid;

/**
 * A rule for radial matrix elements, built from integrals, grid sums or both. With c and s the stencil's weights for
 * the second and first derivative, and m the midpoint of the points j and j + k:
 *
 * <pre>
 * local       ∫ w u V v           +  h Σ_j g(r_j) u_j V_j v_j
 * kinetic     ½ ∫ w u' v'         +  1/2h Σ_k c_k Σ_j g(m) (u_j+k - u_j)(v_j+k - v_j)
 * derivative  ½ ∫ w (u v' - u' v) +  Σ_k s_k Σ_j g(m) (u_j v_j+k - u_j+k v_j)
 * </pre>
 *
 * These forms already hold the Bloch operators: they are symmetric, or antisymmetric, whatever u and v do at the
 * boundary.
 */
public final class Metric {
    /** A point of the integrals or the sums, with the functions that do not vanish there. */
    record Node(double radius, double weight, Values functions) {}

    private final int size;
    private final int reach;
    private final List<Node> nodes = new ArrayList<>();
    private final BandMatrix kinetic;
    private final BandMatrix derivative;

    Metric(int size, int reach) {
        this.size = size;
        this.reach = reach;
        kinetic = zeros();
        derivative = zeros();
    }

    BandMatrix zeros() {
        return new BandMatrix(size, reach);
    }

    void addIntegral(double radius, double weight, Values at) {
        nodes.add(new Node(radius, weight, at));
        kinetic.addOuter(weight / 2, at.first(), at.slopes(), at.first(), at.slopes());
        derivative.addOuter(weight / 2, at.first(), at.values(), at.first(), at.slopes());
        derivative.addOuter(-weight / 2, at.first(), at.slopes(), at.first(), at.values());
    }

    /** Adds the sums over the grid points from a first one up to the boundary. Inner functions are zero past it. */
    void addGrid(RadialSpace space, RadialGrid grid, int firstPoint, DoubleUnaryOperator weight) {
        double h = grid.spacing();
        for (int point = firstPoint; point < 0; point++) {
            double r = grid.radius(point);
            Values here = space.at(r);
            if (r > h / 2) {
                nodes.add(new Node(r, h * weight.applyAsDouble(r), here));
            }
            for (int k = 1; k <= Stencil.REACH; k++) {
                double share = weight.applyAsDouble(r + k * h / 2);
                double stiffness = share * Stencil.second(k) / (2 * h);
                add(kinetic, stiffness, here, here);
                if (point + k < 0) {
                    Values there = space.at(grid.radius(point + k));
                    add(kinetic, stiffness, there, there);
                    add(kinetic, -stiffness, here, there);
                    add(kinetic, -stiffness, there, here);
                    add(derivative, share * Stencil.first(k), here, there);
                    add(derivative, -share * Stencil.first(k), there, here);
                }
            }
        }
    }

    private static void add(BandMatrix matrix, double weight, Values left, Values right) {
        if (weight != 0) {
            matrix.addOuter(weight, left.first(), left.values(), right.first(), right.values());
        }
    }

    /** The matrix of a function of r. */
    BandMatrix local(DoubleUnaryOperator function) {
        BandMatrix matrix = zeros();
        for (Node node : nodes) {
            double weight = node.weight() * function.applyAsDouble(node.radius());
            if (Math.abs(weight) > 1e-18) {
                add(matrix, weight, node.functions(), node.functions());
            }
        }
        return matrix;
    }

    /** The derivative with a further weight, which must vanish where the grid sums begin. */
    BandMatrix weightedDerivative(DoubleUnaryOperator function) {
        BandMatrix matrix = zeros();
        for (Node node : nodes) {
            double weight = node.weight() * function.applyAsDouble(node.radius()) / 2;
            Values at = node.functions();
            matrix.addOuter(weight, at.first(), at.values(), at.first(), at.slopes());
            matrix.addOuter(-weight, at.first(), at.slopes(), at.first(), at.values());
        }
        return matrix;
    }

    List<Node> nodes() {
        return nodes;
    }

    BandMatrix kinetic() {
        return kinetic;
    }

    BandMatrix derivative() {
        return derivative;
    }
}
