package jrmt.observe;

import java.util.List;
import jrmt.data.RunFailure;
import jrmt.math.ComplexVector;
import jrmt.outer.OuterHamiltonian;

/** The outer multipoles within one symmetry. They are weak, so solvers take them in by iteration. */
final class Multipoles {
    /** An iteration has settled when its answer changes by less than this share. */
    static final double SETTLED = 1e-7;

    static final int MAX_ITERATIONS = 60;

    private final Symmetry symmetry;
    private final double[][] radial;

    Multipoles(Symmetry symmetry, int points) {
        this.symmetry = symmetry;
        radial = new double[symmetry.outer().multipoles()][points];
        for (int index = 0; index < radial.length; index++) {
            for (int point = 0; point < points; point++) {
                radial[index][point] = symmetry.outer().multipole(index, point);
            }
        }
    }

    boolean absent() {
        return radial.length == 0;
    }

    /** Adds a factor times one wave of the multipoles' action on some rows. */
    void add(ComplexVector sum, int wave, double factor, List<ComplexVector> rows) {
        for (int index = 0; index < radial.length; index++) {
            for (OuterHamiltonian.Mixing mixing : symmetry.outer().mixings(symmetry.channels()[wave], index)) {
                ComplexVector source = rows.get(symmetry.waveOf(mixing.source()));
                add(sum.re(), factor * mixing.strength(), radial[index], source.re());
                add(sum.im(), factor * mixing.strength(), radial[index], source.im());
            }
        }
    }

    private static void add(double[] sum, double factor, double[] radial, double[] source) {
        for (int point = 0; point < radial.length; point++) {
            sum[point] += factor * radial[point] * source[point];
        }
    }

    static RunFailure unsettled() {
        return new RunFailure("the molecular potential is too strong outside the inner region for the final analysis:"
                + " raise numerics.inner_radius");
    }
}
