package jrmt.evolve;

import java.util.SplittableRandom;
import jrmt.math.ComplexVector;
import jrmt.math.Eigensystem;
import jrmt.outer.OuterHamiltonian;

/** The lowest and the highest energy of a Hamiltonian, which limit the time step. */
public record SpectralRange(double lowest, double highest) {
    private static final int LANCZOS_STEPS = 40;

    /** Lanczos values lie inside the spectrum, by up to about this share of its width. */
    private static final double MARGIN = 0.015;

    /** Measures the range by Lanczos's method, from a seeded random state. */
    public static SpectralRange measure(NearSystem system, OuterHamiltonian outer, StepField field) {
        NearState previous = system.zeros();
        NearState state = random(system, outer);
        state.normalise();
        double[][] projected = new double[LANCZOS_STEPS][LANCZOS_STEPS];
        double length = 0;
        for (int i = 0; i < LANCZOS_STEPS; i++) {
            NearState next = system.apply(state, field);
            projected[i][i] = next.dot(state);
            next.addScaled(-projected[i][i], state);
            next.addScaled(-length, previous);
            length = next.normalise();
            if (i + 1 < LANCZOS_STEPS) {
                projected[i][i + 1] = length;
                projected[i + 1][i] = length;
            }
            previous = state;
            state = next;
        }
        double[] values = Eigensystem.of(projected).values();
        double highest = values[LANCZOS_STEPS - 1];
        return new SpectralRange(values[0], highest + MARGIN * (highest - values[0]));
    }

    private static NearState random(NearSystem system, OuterHamiltonian outer) {
        SplittableRandom random = new SplittableRandom(1);
        NearState state = system.zeros();
        for (ComplexVector block : state.inner()) {
            for (int n = 0; n < block.size(); n++) {
                block.set(n, random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            }
        }
        double[][] rows = state.outer().rows();
        for (int row = 0; row < rows.length; row++) {
            for (int point = outer.start(row / 2); point < rows[row].length; point++) {
                rows[row][point] = random.nextDouble(-1, 1);
            }
        }
        return state;
    }

    public SpectralRange including(SpectralRange other) {
        return new SpectralRange(Math.min(lowest, other.lowest), Math.max(highest, other.highest));
    }

    public SpectralRange widened(double margin) {
        return new SpectralRange(lowest - margin, highest + margin);
    }
}
