package jrmt.observe;

import java.util.Arrays;
import java.util.Optional;
import jrmt.math.Matrices;

/**
 * Gets a block's amplitudes from those at a few Chebyshev nodes in the momentum. A wave that ends at the radius R has
 * amplitudes that turn no faster than exp(ikR), so in a small box they change little from one energy to the next. Only a
 * narrow resonance breaks that, and the last Chebyshev coefficients show it.
 */
final class BlockInterpolation {
    /** The nodes come in whole vectors of any width. With more than the most, too little would be saved. */
    private static final int NODE_STEP = 8;

    private static final int MOST_NODES = 40;

    /** The error, against the block's largest amplitude, that the nodes are chosen for and the most that is accepted. */
    private static final double AIM = 2e-8;

    private static final double ACCEPTED = 1e-6;

    /** Amplitudes have rounding errors of about this size, which no more nodes would remove. */
    private static final double ROUNDING = 1e-14;

    /** The amplitudes are singular at the threshold, so a block must lie this many of its half widths above that. */
    private static final double LEAST_DISTANCE = 6;

    private final double[] energies;
    private final double middle;
    private final double halfWidth;
    private final int nodes;

    private BlockInterpolation(double[] energies, double middle, double halfWidth, int nodes) {
        this.energies = energies;
        this.middle = middle;
        this.halfWidth = halfWidth;
        this.nodes = nodes;
    }

    /** The interpolation for a block's energies, if it saves work. The Coulomb phases of a charge add to the turning. */
    static Optional<BlockInterpolation> of(double[] energies, double radius, double charge, int waves) {
        double slowest = Math.sqrt(2 * energies[0]);
        double halfWidth = (Math.sqrt(2 * energies[energies.length - 1]) - slowest) / 2;
        double phase = halfWidth * (radius + charge * Math.log(1 + waves) / (slowest * slowest));
        // The n-th Chebyshev coefficient of exp(i phase x) is below 2 (phase/2)^n / n!.
        double coefficient = 2;
        for (int n = 1; n <= MOST_NODES && halfWidth > 0 && slowest > LEAST_DISTANCE * halfWidth; n++) {
            if (n % NODE_STEP == 0 && coefficient < AIM) {
                return Optional.of(new BlockInterpolation(energies, slowest + halfWidth, halfWidth, n));
            }
            coefficient *= phase / 2 / n;
        }
        return Optional.empty();
    }

    /** The energies at which the amplitudes are needed. */
    double[] nodeEnergies() {
        double[] at = new double[nodes];
        Arrays.setAll(at, node -> Math.pow(middle + halfWidth * Math.cos(angle(node)), 2) / 2);
        return at;
    }

    private double angle(int node) {
        return Math.PI * (node + 0.5) / nodes;
    }

    /**
     * Replaces the nodes' amplitudes, which stand in the first places of a block, by those of all its energies.
     *
     * @return whether the nodes have resolved them
     */
    boolean expand(EnergyBlock block) {
        double[][] toSeries = new double[nodes][nodes];
        double[][] polynomials = new double[nodes][EnergyBlock.ENERGIES];
        for (int node = 0; node < nodes; node++) {
            chebyshev(Math.cos(angle(node)), toSeries[node]);
            Matrices.scale(toSeries[node], 2.0 / nodes);
            toSeries[node][0] /= 2;
        }
        double[] column = new double[nodes];
        for (int i = 0; i < EnergyBlock.ENERGIES; i++) {
            chebyshev((Math.sqrt(2 * energies[i]) - middle) / halfWidth, column);
            for (int n = 0; n < nodes; n++) {
                polynomials[n][i] = column[n];
            }
        }
        double[] values = block.values();
        double largest = 0;
        double last = 0;
        for (int at = 0; at < values.length; at += EnergyBlock.ENERGIES) {
            double[] series = Matrices.combine(Arrays.copyOfRange(values, at, at + nodes), toSeries);
            System.arraycopy(Matrices.combine(series, polynomials), 0, values, at, EnergyBlock.ENERGIES);
            largest = Math.max(largest, Math.sqrt(Matrices.dot(series, series)));
            last = Math.max(last, Math.max(Math.abs(series[nodes - 1]), Math.abs(series[nodes - 2])));
        }
        return last <= ACCEPTED * largest + ROUNDING;
    }

    private static void chebyshev(double x, double[] values) {
        values[0] = 1;
        values[1] = x;
        for (int n = 2; n < values.length; n++) {
            values[n] = 2 * x * values[n - 1] - values[n - 2];
        }
    }
}
