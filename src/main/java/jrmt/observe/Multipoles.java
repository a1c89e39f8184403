package jrmt.observe;

import java.util.ArrayList;
import java.util.List;
import jrmt.data.RunFailure;
import jrmt.math.ComplexVector;
import jrmt.outer.OuterHamiltonian;

/** The outer multipoles within one symmetry. They are weak, so solvers take them in by iteration. */
final class Multipoles {
    /** An iteration has settled when its answer changes by less than this share. */
    static final double SETTLED = 1e-7;

    static final int MAX_ITERATIONS = 60;

    /** One multipole's term from one wave into another. */
    private record Term(int multipole, int source, double strength) {}

    private final double[][] radial;
    private final List<List<Term>> terms = new ArrayList<>();

    Multipoles(WaveGroup group, int points) {
        radial = new double[group.outer().multipoles()][points];
        for (int index = 0; index < radial.length; index++) {
            for (int point = 0; point < points; point++) {
                radial[index][point] = group.outer().multipole(index, point);
            }
        }
        for (int channel : group.channels()) {
            List<Term> into = new ArrayList<>();
            for (int index = 0; index < radial.length; index++) {
                for (OuterHamiltonian.Mixing mixing : group.outer().mixings(channel, index)) {
                    into.add(new Term(index, group.waveOf(mixing.source()), mixing.strength()));
                }
            }
            terms.add(into);
        }
    }

    boolean absent() {
        return radial.length == 0;
    }

    /** Adds a factor times one wave of the multipoles' action on some rows. */
    void add(ComplexVector sum, int wave, double factor, List<ComplexVector> rows) {
        for (Term term : terms.get(wave)) {
            ComplexVector source = rows.get(term.source());
            simdAdd(sum.re(), factor * term.strength(), radial[term.multipole()], source.re());
            simdAdd(sum.im(), factor * term.strength(), radial[term.multipole()], source.im());
        }
    }

    private static void simdAdd(double[] sum, double factor, double[] radial, double[] source) {
        for (int point = 0; point < radial.length; point++) {
            sum[point] += factor * radial[point] * source[point];
        }
    }

    static RunFailure unsettled() {
        return new RunFailure("the molecular potential is too strong outside the inner region for the final analysis:"
                + " raise numerics.inner_radius");
    }
}
