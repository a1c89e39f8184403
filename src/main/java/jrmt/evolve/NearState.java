package jrmt.evolve;

import java.util.List;
import jrmt.data.SlabValues;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;

/** A wavefunction that does not reach far, held on one rank: the inner blocks, and the start of the outer grid. */
public record NearState(List<ComplexVector> inner, SlabValues outer) {
    /** The real part of the overlap with a state of the same shape. */
    public double dot(NearState other) {
        double sum = 0;
        for (int b = 0; b < inner.size(); b++) {
            sum += Matrices.dot(inner.get(b).re(), other.inner.get(b).re());
            sum += Matrices.dot(inner.get(b).im(), other.inner.get(b).im());
        }
        for (int row = 0; row < outer.rows().length; row++) {
            sum += Matrices.dot(outer.rows()[row], other.outer.rows()[row]);
        }
        return sum;
    }

    public void addScaled(double factor, NearState other) {
        for (int b = 0; b < inner.size(); b++) {
            inner.get(b).addScaled(factor, other.inner.get(b));
        }
        for (int row = 0; row < outer.rows().length; row++) {
            Matrices.addScaled(outer.rows()[row], factor, other.outer.rows()[row]);
        }
    }

    /** Adds a complex multiple of a real state of the same shape. */
    public void addReal(double factorRe, double factorIm, NearState real) {
        for (int b = 0; b < inner.size(); b++) {
            Matrices.addScaled(inner.get(b).re(), factorRe, real.inner.get(b).re());
            Matrices.addScaled(inner.get(b).im(), factorIm, real.inner.get(b).re());
        }
        for (int row = 0; row < outer.rows().length; row += 2) {
            Matrices.addScaled(outer.rows()[row], factorRe, real.outer.rows()[row]);
            Matrices.addScaled(outer.rows()[row + 1], factorIm, real.outer.rows()[row]);
        }
    }

    /** Scales the state to norm 1, and returns the length that it had. */
    public double normalise() {
        double length = Math.sqrt(dot(this));
        for (ComplexVector block : inner) {
            Matrices.scale(block.re(), 1 / length);
            Matrices.scale(block.im(), 1 / length);
        }
        for (double[] row : outer.rows()) {
            Matrices.scale(row, 1 / length);
        }
        return length;
    }
}
