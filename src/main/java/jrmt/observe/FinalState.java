package jrmt.observe;

import java.util.Arrays;
import java.util.List;
import jrmt.cluster.Packet;
import jrmt.parallel.Team;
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

    /**
     * Analyses a wavefunction in one process.
     *
     * @param duration how long the electrons have had to move, which sets the finest structure in their energies
     * @param electrons gets the scattering amplitudes, if they are wanted
     */
    public static FinalState of(
            BoundStates bound, Wavefunction wavefunction, double duration, @Nullable Photoelectrons electrons) {
        ResidualWave.Rows rows = (channels, points) -> Arrays.stream(channels)
                .mapToObj(channel -> wavefunction.row(channel, points))
                .toList();
        BoundProjection projection = new BoundProjection(
                bound,
                wavefunction.inner(),
                rows.fetch(BoundProjection.tailChannels(bound), bound.points()),
                electrons == null ? null : electrons.splines());
        ResidualWave remainder = new ResidualWave(
                bound.basis().outer(), new Packet.Reader(projection.packet().values()), wavefunction.points(), rows);
        ContinuumShare continuum = new ContinuumShare(remainder, duration);
        double[] total = new double[ContinuumShare.TERM_LENGTH];
        try (Team team = new Team(1)) {
            ContinuumShare.addTo(total, continuum.evaluate(0, continuum.terms(), term -> true, team));
        }
        if (electrons != null) {
            electrons.project(remainder);
        }
        return new FinalState(
                projection.named(), ContinuumShare.probability(total), ContinuumShare.stencilError(total));
    }
}
