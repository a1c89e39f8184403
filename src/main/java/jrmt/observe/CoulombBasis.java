package jrmt.observe;

import java.util.Arrays;
import jrmt.math.ComplexVector;
import jrmt.outer.Kernel;

/**
 * The regular Coulomb waves of {@link #MOMENTA} momenta on the radii beyond the hand-off, and a piece's overlaps with
 * them, in the phases of the {@link ScatteringProjection}. The piece only moves outwards, so it never meets the incoming
 * part of a scattering state, which alone knows of the target's core.
 *
 * <p>F_0 and F_1 are kept, and the rest follow from
 *
 * <pre>
 * R(l+1) F(l+1) = (2l+1) [1/ρ + η/l(l+1)] F(l) - R(l) F(l-1),     R(l) = √(1 + η²/l²)
 * </pre>
 *
 * Under the barrier that recurrence is unstable, so a wave is set to zero there once it has died away.
 */
final class CoulombBasis {
    /** The momenta that stand side by side in a table. */
    static final int MOMENTA = 8;

    /** The rounding error of F grows as 1/F, and meets F itself at about this size. */
    private static final double NEGLIGIBLE = 1e-6;

    /** With objects on 64-byte boundaries, this element of an array is on one too. */
    static final int ALIGNED = 6;

    private final double[] momenta;
    private final double charge;
    private final double[] radii;
    private final double[] inverseRadii;
    private final double[][] lowest;
    private final Kernel kernel;

    /** The radii must be evenly spaced, and even in number. */
    CoulombBasis(double[] momenta, double charge, double[] radii, Kernel kernel) {
        this.momenta = momenta;
        this.charge = charge;
        this.radii = radii;
        this.kernel = kernel;
        inverseRadii = new double[radii.length];
        for (int point = 0; point < radii.length; point++) {
            inverseRadii[point] = 1 / radii[point];
        }
        lowest = workspace(radii.length);
        for (int lane = 0; lane < MOMENTA; lane++) {
            tabulate(lane);
        }
    }

    /** Room for two waves. */
    static double[][] workspace(int points) {
        return new double[2][ALIGNED + points * MOMENTA];
    }

    private void tabulate(int lane) {
        double k = momenta[lane];
        CoulombWave wave = new CoulombWave(charge, k);
        double size = Math.hypot(1, wave.eta());
        double[] solution = wave.regular(radii[0]);
        for (int point = 0; point < radii.length; point++) {
            int at = ALIGNED + point * MOMENTA + lane;
            lowest[0][at] = solution[0];
            lowest[1][at] = ((inverseRadii[point] / k + wave.eta()) * solution[0] - solution[1] / k) / size;
            wave.advance(solution, radii[point], radii[1] - radii[0]);
        }
    }

    /**
     * Puts the overlaps into the rows of an {@link EnergyBlock}, from one of its columns on.
     *
     * @param piece the radial functions, each point weighted by its share of the integral; rows as in a slab
     * @param points how many of the first points hold anything; an even number
     * @param byL the channels of each l
     */
    void project(double[][] piece, int points, int[][] byL, double[][] workspace, double[] rows, int column) {
        double[] lower = workspace[0];
        double[] upper = workspace[1];
        System.arraycopy(lowest[0], 0, lower, 0, ALIGNED + points * MOMENTA);
        System.arraycopy(lowest[1], 0, upper, 0, ALIGNED + points * MOMENTA);
        ComplexVector factors = ComplexVector.zeros(MOMENTA);
        double[] sizes = new double[MOMENTA];
        for (int lane = 0; lane < MOMENTA; lane++) {
            factors.set(lane, Math.sqrt(2 / (Math.PI * momenta[lane])), 0);
            sizes[lane] = Math.hypot(1, charge / momenta[lane]);
        }
        double[] terms = new double[3 * MOMENTA];
        int[] dead = new int[MOMENTA];
        int alive = 0;
        for (int l = 0; l < byL.length; l++) {
            for (int channel : byL[l]) {
                overlap(lower, piece[2 * channel], piece[2 * channel + 1], alive, points, terms);
                store(terms, factors, rows, channel * EnergyBlock.WIDTH + column);
            }
            coefficients(l + 1, factors, sizes, terms);
            raise(lower, upper, terms, alive, points);
            double[] raised = lower;
            lower = upper;
            upper = raised;
            alive = bury(l + 2, lower, upper, dead, alive, points);
        }
    }

    private static void store(double[] sums, ComplexVector factors, double[] rows, int at) {
        for (int lane = 0; lane < MOMENTA; lane++) {
            double re = sums[lane];
            double im = sums[MOMENTA + lane];
            rows[at + lane] = re * factors.re()[lane] - im * factors.im()[lane];
            rows[at + EnergyBlock.ENERGIES + lane] = re * factors.im()[lane] + im * factors.re()[lane];
        }
    }

    /** Moves the phases on to l, and gives a, b and c in F(l+1) = (a + b/r) F(l) - c F(l-1). The sizes are R(l). */
    private void coefficients(int l, ComplexVector factors, double[] sizes, double[] terms) {
        for (int lane = 0; lane < MOMENTA; lane++) {
            double coulomb = -charge / (momenta[lane] * l);
            double next = coulomb * l / (l + 1);
            double size = Math.sqrt(1 + next * next);
            factors.multiply(lane, coulomb / sizes[lane], -1 / sizes[lane]);
            terms[lane] = (2 * l + 1) * coulomb / ((l + 1) * size);
            terms[MOMENTA + lane] = (2 * l + 1) / (momenta[lane] * size);
            terms[2 * MOMENTA + lane] = sizes[lane] / size;
            sizes[lane] = size;
        }
    }

    /**
     * Zeroes the wave of some l where it has died away, and returns an even number of points on which both waves have in
     * every lane.
     */
    private int bury(int l, double[] lower, double[] upper, int[] dead, int alive, int points) {
        int least = points;
        for (int lane = 0; lane < MOMENTA; lane++) {
            least = Math.min(least, dead[lane]);
            double k = momenta[lane];
            int point = dead[lane];
            for (; point < points && l * (l - 1.0) > radii[point] * (k * k * radii[point] + 2 * charge); point++) {
                double value = upper[ALIGNED + point * MOMENTA + lane];
                if (value > NEGLIGIBLE && value < lower[ALIGNED + point * MOMENTA + lane]) {
                    break;
                }
            }
            dead[lane] = point;
            for (point = alive; point < dead[lane]; point++) {
                upper[ALIGNED + point * MOMENTA + lane] = 0;
            }
        }
        return least / 2 * 2;
    }

    /** Replaces the lower wave by the one above the upper. */
    private void raise(double[] lower, double[] upper, double[] terms, int from, int to) {
        if (kernel == Kernel.VECTOR) {
            VectorCoulomb.raise(lower, upper, inverseRadii, terms, from, to);
            return;
        }
        for (int i = from * MOMENTA; i < to * MOMENTA; i++) {
            int lane = i % MOMENTA;
            lower[ALIGNED + i] = (terms[lane] + terms[MOMENTA + lane] * inverseRadii[i / MOMENTA]) * upper[ALIGNED + i]
                    - terms[2 * MOMENTA + lane] * lower[ALIGNED + i];
        }
    }

    /** Gives the real parts of the lanes' sums, and then the imaginary parts. */
    private void overlap(double[] wave, double[] re, double[] im, int from, int to, double[] sums) {
        if (kernel == Kernel.VECTOR) {
            VectorCoulomb.overlap(wave, re, im, from, to, sums);
            return;
        }
        Arrays.fill(sums, 0);
        for (int i = from * MOMENTA; i < to * MOMENTA; i++) {
            sums[i % MOMENTA] += wave[ALIGNED + i] * re[i / MOMENTA];
            sums[MOMENTA + i % MOMENTA] += wave[ALIGNED + i] * im[i / MOMENTA];
        }
    }
}
