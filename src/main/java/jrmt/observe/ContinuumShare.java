package jrmt.observe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import jrmt.parallel.Team;
import org.apiguardian.api.API;

/**
 * The probability of positive energy in a wavefunction, from the resolvent of H0 along the imaginary axis:
 *
 * <pre>
 * P(E > 0) = ½ ⟨ψ|ψ⟩ + 1/π ∫ dy Re ⟨ψ| (H0 - iy)⁻¹ |ψ⟩
 * </pre>
 *
 * The resolvent is that of infinite space, so the whole Rydberg series counts as bound and the slowest electrons as
 * free, with no box states near the threshold to misplace them. In ln y the integrand is smooth and the trapezoid rule
 * converges exponentially.
 *
 * <p>The sum has a term for each symmetry and node, and one for each symmetry's norm. Any rank can work out any term.
 */
@API(status = API.Status.INTERNAL)
public final class ContinuumShare {
    /** A term is its share of the probability, and of the squared first and seventh differences along r. */
    public static final int TERM_LENGTH = 3;

    private static final double LOG_STEP = 0.75;

    /** The leading error of the stencil for f'' is this times the difference of order 14. */
    private static final double STENCIL_ERROR = 1.0 / 84084;

    /** Tasks that a thread does in about a third of a second, as points of one wave. */
    private static final double POINTS_PER_PASS = 3e6;

    private final ResidualWave remainder;
    private final List<Double> nodes = new ArrayList<>();

    /** The duration is how long the electrons have had to move, which sets the finest structure in their energies. */
    public ContinuumShare(ResidualWave remainder, double duration) {
        this.remainder = remainder;
        double charge = remainder.outer().target().charge();
        double finest = charge > 0 ? Math.min(1 / duration, 2e-3 * charge * charge) : Math.min(1 / duration, 2e-3);
        double widest = remainder.outer().truncation().energyCut();
        for (double y = 0.05 * finest; y < 20 * widest; y *= Math.exp(LOG_STEP)) {
            nodes.add(y);
        }
    }

    public int terms() {
        return remainder.symmetries().size() * (nodes.size() + 1);
    }

    /** How many terms one thread should do between two looks at the clock. */
    public int termsPerPass() {
        double waves = (double) remainder.outer().channels().size()
                / remainder.symmetries().size();
        return (int) Math.max(1, POINTS_PER_PASS / (waves * (remainder.points() + 10 * remainder.nearPoints())));
    }

    /**
     * Works out those of the terms from (inclusive) to (exclusive) that are this rank's. All the ranks that share the
     * remainder's rows call it together.
     *
     * @return the terms one after another, with zeros for those of other ranks
     */
    public double[] evaluate(int from, int to, IntPredicate own, Team team) {
        double[] values = new double[TERM_LENGTH * (to - from)];
        int perSymmetry = nodes.size() + 1;
        List<ResidualWave.Reader> readers = new ArrayList<>();
        for (int term = from; term < to; term++) {
            if (own.test(term)) {
                int node = term % perSymmetry;
                int at = TERM_LENGTH * (term - from);
                readers.add(
                        node < nodes.size()
                                ? new ResolventForm(
                                        remainder,
                                        term / perSymmetry,
                                        nodes.get(node),
                                        form -> values[at] = weight(node) * form)
                                : norm(term / perSymmetry, values, at));
            }
        }
        remainder.show(from / perSymmetry, (to - 1) / perSymmetry + 1, readers, team);
        return values;
    }

    /** Past either end the integrand falls off as a geometric series. */
    private double weight(int node) {
        boolean end = node == 0 || node == nodes.size() - 1;
        return LOG_STEP * nodes.get(node) / Math.PI / (end ? 1 - Math.exp(-LOG_STEP) : 1);
    }

    private ResidualWave.Reader norm(int symmetry, double[] values, int at) {
        for (InnerRemainder.InnerBlock block :
                remainder.symmetries().get(symmetry).blocks()) {
            values[at] += block.coefficients().norm() / 2;
        }
        return wave -> {
            if (wave.symmetry() == symmetry) {
                values[at] += wave.row().norm() / 2;
                addDifferences(values, at, wave.row().re().clone());
                addDifferences(values, at, wave.row().im().clone());
            }
        };
    }

    /** Adds the squares of the first and of the seventh differences, and overwrites the row. */
    private static void addDifferences(double[] values, int at, double[] row) {
        for (int order = 1; order <= 7; order++) {
            double squares = 0;
            for (int i = 0; i + order < row.length; i++) {
                row[i] = row[i + 1] - row[i];
                squares += row[i] * row[i];
            }
            values[at + 1] += order == 1 ? squares : 0;
            values[at + 2] += order == 7 ? squares : 0;
        }
    }

    /** Adds terms, in their order, to a total of the length of one. */
    public static void addTo(double[] total, double[] terms) {
        for (int i = 0; i < terms.length; i++) {
            total[i % TERM_LENGTH] += terms[i];
        }
    }

    public static double probability(double[] total) {
        return total[0];
    }

    /** The mean relative error of the kinetic energy on the outer grid. */
    public static double stencilError(double[] total) {
        return total[1] > 0 ? STENCIL_ERROR * total[2] / total[1] : 0;
    }
}
