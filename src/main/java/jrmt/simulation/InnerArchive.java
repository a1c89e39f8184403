package jrmt.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import jrmt.data.RunFailure;
import jrmt.inner.InnerBasis;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;

/**
 * The inner wavefunction in a checkpoint. It is stored twice: as coefficients of the eigenstates, which restore it to
 * the last bit, and as coefficients of the splines, which serve where the eigenstates come out with other signs.
 */
final class InnerArchive {
    private static final String STATES = "inner/states";
    private static final String SPLINES = "inner/splines";

    /** The share of the norm that a change of basis may lose. */
    private static final double LOSS = 1e-9;

    private InnerArchive() {}

    static void save(InnerBasis basis, List<ComplexVector> inner, Map<String, double[]> arrays) {
        arrays.put(STATES, flatten(inner));
        arrays.put(SPLINES, splines(basis, inner));
    }

    private static double[] splines(InnerBasis basis, List<ComplexVector> inner) {
        List<ComplexVector> waves = new ArrayList<>();
        for (int block = 0; block < inner.size(); block++) {
            waves.addAll(basis.expand(block, inner.get(block)));
        }
        return flatten(waves);
    }

    static List<ComplexVector> restore(InnerBasis basis, SavedState saved) {
        List<ComplexVector> inner = basis.zeros();
        double[] states = saved.get(STATES);
        double[] splines = saved.get(SPLINES);
        if (flatten(inner).length == states.length) {
            unflatten(states, 0, inner);
            if (Arrays.equals(splines(basis, inner), splines)) {
                return inner;
            }
        }
        if (splines(basis, inner).length != splines.length) {
            throw new RunFailure("the checkpoint's inner region has other splines than its own input gives");
        }
        int at = 0;
        double norm = 0;
        for (int block = 0; block < inner.size(); block++) {
            List<ComplexVector> waves = basis.expand(block, inner.get(block));
            at = unflatten(splines, at, waves);
            inner.set(block, basis.project(block, waves));
            norm += inner.get(block).norm();
        }
        if (!(Math.abs(norm - Matrices.dot(states, states)) <= LOSS)) {
            throw new RunFailure("the checkpoint's inner wavefunction does not fit the basis that its own input gives");
        }
        return inner;
    }

    private static double[] flatten(List<ComplexVector> vectors) {
        return vectors.stream()
                .flatMapToDouble(vector -> DoubleStream.concat(Arrays.stream(vector.re()), Arrays.stream(vector.im())))
                .toArray();
    }

    /** Fills the vectors from a place in the array, and returns the place after them. */
    private static int unflatten(double[] flat, int from, List<ComplexVector> vectors) {
        int at = from;
        for (ComplexVector vector : vectors) {
            System.arraycopy(flat, at, vector.re(), 0, vector.size());
            System.arraycopy(flat, at + vector.size(), vector.im(), 0, vector.size());
            at += 2 * vector.size();
        }
        return at;
    }
}
