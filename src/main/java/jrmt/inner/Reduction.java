package jrmt.inner;

import java.util.ArrayList;
import java.util.List;
import jrmt.math.Eigensystem;
import jrmt.math.Matrices;

/**
 * Cuts the Bloch states at an energy, and keeps what the dropped ones do at low energies.
 *
 * <p>A source s drives the dropped state n with the amplitude s_n/(ε_n - E) = s_n/ε_n + E s_n/ε_n² + ..., so a term or
 * two of that series stand in for all of them. The sources are the boundary of each wave, where every Bloch state is
 * flat, and the field acting on the lowest states.
 */
final class Reduction {
    /** Two terms of the series leave the R-matrix an error of the order of (E/cut)². */
    private static final int BOUNDARY_TERMS = 2;

    /** A boundary response is dropped only when what is new in it is mostly rounding error. */
    private static final double LEAST_NEW_AT_BOUNDARY = 1e-5;

    /** What little is new in a field response has a high energy, and would shorten the time step for nothing. */
    private static final double LEAST_NEW_IN_FIELD = 0.03;

    private final States all;
    private final int kept;
    private final List<double[]> added = new ArrayList<>();

    Reduction(States all, double energyCut) {
        this.all = all;
        kept = Math.max(1, all.countBelow(energyCut));
    }

    /** Adds two terms of the series for the boundary of a wave, given each state's value there. */
    void addBoundaryResponse(double[] values) {
        addResponse(values, BOUNDARY_TERMS, LEAST_NEW_AT_BOUNDARY);
    }

    /** Keeps the states above the cut whose value somewhere is larger than a limit. */
    void keepThoseAbove(double[] values, double limit) {
        for (int n = kept; n < values.length; n++) {
            double[] state = new double[values.length];
            state[n] = 1;
            if (Math.abs(values[n]) > limit && Matrices.orthonormalise(state, added, LEAST_NEW_AT_BOUNDARY)) {
                added.add(state);
            }
        }
    }

    /** Adds one term for the field acting on a state, unless nearly all of it is there already. */
    void addFieldResponse(double[] dipoles) {
        addResponse(dipoles, 1, LEAST_NEW_IN_FIELD);
    }

    private void addResponse(double[] source, int terms, double leastNew) {
        double[] response = source.clone();
        for (int term = 0; term < terms; term++) {
            for (int n = 0; n < response.length; n++) {
                response[n] = n < kept ? 0 : response[n] / all.energies()[n];
            }
            double[] vector = response.clone();
            if (Matrices.orthonormalise(vector, added, leastNew)) {
                added.add(vector);
            }
        }
    }

    /** The kept states, followed by the eigenstates of H among the added vectors. */
    States states() {
        double[][] vectors = added.toArray(new double[0][]);
        double[][] hamiltonian = new double[vectors.length][];
        for (int i = 0; i < vectors.length; i++) {
            double[] applied = vectors[i].clone();
            for (int n = 0; n < applied.length; n++) {
                applied[n] *= all.energies()[n];
            }
            hamiltonian[i] = Matrices.times(vectors, applied);
        }
        Eigensystem among = Eigensystem.of(hamiltonian);
        double[] energies = new double[kept + vectors.length];
        double[][] columns = new double[all.size()][energies.length];
        for (int n = 0; n < kept; n++) {
            energies[n] = all.energies()[n];
            columns[n][n] = 1;
        }
        for (int i = 0; i < vectors.length; i++) {
            energies[kept + i] = among.values()[i];
            double[] state = Matrices.combine(among.vector(i), vectors);
            for (int n = kept; n < state.length; n++) {
                columns[n][kept + i] = state[n];
            }
        }
        return all.combined(new Eigensystem(energies, columns));
    }
}
