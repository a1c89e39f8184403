package jrmt.observe;

import java.util.ArrayList;
import java.util.List;
import jrmt.math.ComplexVector;
import jrmt.physics.StateLabel;
import org.jspecify.annotations.Nullable;

/**
 * How a wavefunction divides among the states of H0.
 *
 * @param named the bound states that are found one by one; a state of m ≠ 0 may stand twice, for cos and sin
 * @param continuum the probability of positive energy
 * @param stencilError the mean relative error of the kinetic energy on the outer grid
 */
public record FinalState(List<Share> named, double continuum, double stencilError) {
    /** A bound state and its probability. */
    public record Share(StateLabel label, double energy, double probability) {}

    /** The leading error of the stencil for f'' is this times the difference of order 14. */
    private static final double STENCIL_ERROR = 1.0 / 84084;

    /**
     * Analyses one symmetry at a time.
     *
     * @param duration how long the electrons have had to move, which sets the finest structure in their energies
     * @param electrons gets the scattering amplitudes, if they are wanted
     */
    public static FinalState of(
            BoundStates bound, Wavefunction wavefunction, double duration, @Nullable Photoelectrons electrons) {
        List<Share> named = new ArrayList<>();
        double continuum = 0;
        double[] roughness = new double[2];
        double charge = bound.basis().outer().target().charge();
        double finest = Math.min(1 / duration, 2e-3 * charge * charge);
        for (Symmetry symmetry : bound.symmetries()) {
            List<BoundState> states = bound.of(symmetry);
            Remainder remainder = new Remainder(symmetry, wavefunction, bound);
            for (int n = 0; n < states.size(); n++) {
                named.add(new Share(states.get(n).label(), states.get(n).energy(), remainder.population(n)));
            }
            continuum +=
                    new ContinuumShare(remainder, finest, bound.basis().spec().energyCut()).probability();
            for (int wave = 0; wave < symmetry.channels().length; wave++) {
                ComplexVector row = wavefunction.row(symmetry.channels()[wave], wavefunction.points());
                addRoughness(roughness, row.re());
                addRoughness(roughness, row.im());
            }
            if (electrons != null) {
                electrons.add(remainder);
            }
        }
        return new FinalState(named, continuum, roughness[0] > 0 ? STENCIL_ERROR * roughness[1] / roughness[0] : 0);
    }

    /** Adds the squares of the first and of the seventh differences, and overwrites the values. */
    private static void addRoughness(double[] sums, double[] values) {
        for (int order = 1; order <= 7; order++) {
            double squares = 0;
            for (int i = 0; i + order < values.length; i++) {
                values[i] = values[i + 1] - values[i];
                squares += values[i] * values[i];
            }
            sums[0] += order == 1 ? squares : 0;
            sums[1] += order == 7 ? squares : 0;
        }
    }
}
