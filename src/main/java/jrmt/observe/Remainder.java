package jrmt.observe;

import java.util.ArrayList;
import java.util.List;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.math.Stencil;
import jrmt.outer.RadialGrid;

/**
 * One symmetry of a wavefunction, less its share in the named bound states. What is left is small in a weak field, so
 * the errors of any later analysis are small against the yield rather than against 1.
 */
final class Remainder {
    private final Symmetry symmetry;
    private final Wavefunction wavefunction;
    private final List<BoundState> states;
    private final ComplexVector amplitudes;
    private final List<ComplexVector> inner = new ArrayList<>();
    private final int points;

    Remainder(Symmetry symmetry, Wavefunction wavefunction, BoundStates bound) {
        this.symmetry = symmetry;
        this.wavefunction = wavefunction;
        states = bound.of(symmetry);
        amplitudes = ComplexVector.zeros(states.size());
        points = Math.max(bound.points(), wavefunction.points()) + RadialGrid.roundUp(3 * Stencil.REACH);
        for (int wave = 0; !states.isEmpty() && wave < states.get(0).outer().length; wave++) {
            ComplexVector row = wavefunction.row(symmetry.channels()[wave], bound.points());
            for (int n = 0; n < states.size(); n++) {
                addOverlap(n, states.get(n).outer()[wave], row);
            }
        }
        for (int b = 0; b < symmetry.blocks().length; b++) {
            inner.add(wavefunction.inner().get(symmetry.blocks()[b]).copy());
            for (int n = 0; n < states.size(); n++) {
                addOverlap(n, states.get(n).inner()[b], inner.get(b));
            }
        }
        for (int b = 0; b < inner.size(); b++) {
            for (int n = 0; n < states.size(); n++) {
                subtract(inner.get(b), n, states.get(n).inner()[b]);
            }
        }
    }

    private void addOverlap(int state, double[] bound, ComplexVector values) {
        amplitudes.re()[state] += Matrices.dot(bound, values.re());
        amplitudes.im()[state] += Matrices.dot(bound, values.im());
    }

    private void subtract(ComplexVector values, int state, double[] bound) {
        Matrices.addScaled(values.re(), -amplitudes.re()[state], bound);
        Matrices.addScaled(values.im(), -amplitudes.im()[state], bound);
    }

    Symmetry symmetry() {
        return symmetry;
    }

    /** The probability that was taken out with one of the states. */
    double population(int state) {
        return amplitudes.square(state);
    }

    /** The coefficients in each block of the symmetry. */
    List<ComplexVector> inner() {
        return inner;
    }

    /** The length of a row, which ends in zeros. It is the same in every symmetry, so their outgoing waves share a phase. */
    int points() {
        return points;
    }

    /** The points on which the waves must be treated together, because multipoles couple them. */
    int nearPoints() {
        return Math.max(
                RadialGrid.GRANULE, Math.min(symmetry.outer().coupledPoints(), points - 2 * RadialGrid.GRANULE));
    }

    ComplexVector row(int wave) {
        ComplexVector row = wavefunction.row(symmetry.channels()[wave], points);
        for (int n = 0; n < states.size() && wave < states.get(n).outer().length; n++) {
            subtract(row, n, states.get(n).outer()[wave]);
        }
        return row;
    }
}
