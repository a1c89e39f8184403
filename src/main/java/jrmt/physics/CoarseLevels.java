package jrmt.physics;

import java.util.ArrayList;
import java.util.List;
import jrmt.math.BSplines;
import jrmt.math.Eigensystem;
import jrmt.math.GaussLegendre;

/**
 * A molecule's levels to a few per cent, from a one-centre expansion so small that it takes no time. They serve to
 * choose the numerics of the real calculation.
 */
final class CoarseLevels {
    private static final int ORDER = 4;
    private static final int WAVES = 6;

    /** The knots' distances in bohr beyond the centres. They hold states bound by 0.05 hartree or more. */
    private static final double[] KNOTS_BEYOND = {0, 0.3, 0.8, 1.6, 3, 5, 8, 13, 20, 30};

    private CoarseLevels() {}

    /** The energies, rising, in the symmetry whose lowest wave is given. */
    static double[] of(Target target, Channel lowest) {
        List<Channel> waves = new ArrayList<>();
        for (int wave = 0; wave < WAVES; wave++) {
            waves.add(new Channel(lowest.l() + wave * (target.has(1) ? 1 : 2), lowest.m()));
        }
        int orders = 2 * waves.get(WAVES - 1).l();
        List<Legendre> legendre =
                waves.stream().map(wave -> new Legendre(wave, orders)).toList();
        double[] knots = new double[KNOTS_BEYOND.length + 2];
        knots[1] = 0.6 * target.offset();
        for (int i = 0; i < KNOTS_BEYOND.length; i++) {
            knots[i + 2] = target.offset() + KNOTS_BEYOND[i];
        }
        BSplines splines = new BSplines(knots, ORDER);
        GaussLegendre rule = new GaussLegendre(ORDER + 1);
        int size = WAVES * (splines.size() - 2);
        double[][] hamiltonian = new double[size][size];
        double[][] overlap = new double[size][size];
        for (int node = 0; node < (knots.length - 1) * rule.size(); node++) {
            double width = knots[node / rule.size() + 1] - knots[node / rule.size()];
            double r = knots[node / rule.size()] + width * rule.node(node % rule.size());
            double weight = width * rule.weight(node % rule.size());
            BSplines.Values at = splines.at(r);
            double[] multipoles = target.multipoles(orders + 1, r);
            for (int one = 0; one < WAVES; one++) {
                add(overlap, one, one, weight, at.first(), at.values());
                add(hamiltonian, one, one, weight / 2, at.first(), at.slopes());
                for (int other = 0; other < WAVES; other++) {
                    double potential = one == other ? waves.get(one).centrifugal() / (r * r) : 0;
                    for (int order = 0; order <= orders; order++) {
                        potential += multipoles[order] * legendre.get(other).element(waves.get(one), order);
                    }
                    add(hamiltonian, one, other, weight * potential, at.first(), at.values());
                }
            }
        }
        return Eigensystem.of(hamiltonian, overlap).values();
    }

    /** Adds the products of the splines at one node between two waves, without the first spline and the last. */
    private static void add(double[][] matrix, int one, int other, double weight, int first, double[] values) {
        int size = matrix.length / WAVES;
        for (int i = Math.max(1, first); i < Math.min(size + 1, first + ORDER); i++) {
            for (int j = Math.max(1, first); j < Math.min(size + 1, first + ORDER); j++) {
                matrix[one * size + i - 1][other * size + j - 1] += weight * values[i - first] * values[j - first];
            }
        }
    }
}
