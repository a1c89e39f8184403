package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jrmt.math.ComplexVector;
import jrmt.outer.Kernel;
import jrmt.outer.OuterHamiltonian;
import jrmt.parallel.Team;
import org.apiguardian.api.API;

/**
 * The projection of a wavefunction on the target's scattering states, as an amplitude for each channel and energy.
 *
 * <p>It is taken as the outgoing wave of (H0 - E) x = ψ, matched to Coulomb waves. So it is right for the slowest
 * electrons as soon as the pulse ends, and it reads the wavefunction one channel at a time. In a pure Coulomb field it is
 *
 * <pre>
 * a(E, l, m) = (-i)^l exp(i (σ_l - σ_0)) √(2/πk) ∫ F_l(kr) f_lm(r) dr
 * </pre>
 *
 * The phase σ_0, which all channels share, is left for last: it turns ever faster towards the threshold.
 */
@API(status = API.Status.INTERNAL)
public final class ScatteringProjection {
    /** What a thread does in about a third of a second, as points of one wave at one energy. */
    private static final double POINTS_PER_PASS = 4e8;

    /** A point at which multipoles couple the waves costs as much as this many others. */
    private static final int NEAR_POINT_COST = 100;

    /** The most amplitudes that a thread holds at once. */
    private static final int AMPLITUDES_PER_PASS = 1 << 20;

    private final ResidualWave remainder;
    private final double[] energies;
    private final Kernel kernel;

    public ScatteringProjection(ResidualWave remainder, double[] energies, Kernel kernel) {
        this.remainder = remainder;
        this.energies = energies;
        this.kernel = kernel;
    }

    /** How many blocks of energies one thread should do between two looks at the clock. */
    public int blocksPerPass() {
        double amplitudes =
                (double) EnergyBlock.ENERGIES * remainder.outer().channels().size();
        double points = remainder.points() + NEAR_POINT_COST * remainder.nearPoints();
        return (int) Math.max(1, Math.min(POINTS_PER_PASS / points, AMPLITUDES_PER_PASS) / amplitudes);
    }

    /** Fills some blocks. All the ranks that share the remainder's rows call it together, each with its own blocks. */
    public void project(List<EnergyBlock> blocks, Team team) {
        show(
                blocks.stream()
                        .map(block -> new Projector(block, Optional.empty()))
                        .toList(),
                team);
    }

    /** The same by {@link BlockInterpolation}, where that pays. Returns the blocks that it failed to resolve. */
    public List<EnergyBlock> projectAtNodes(List<EnergyBlock> blocks, Team team) {
        OuterHamiltonian outer = remainder.outer();
        double radius = outer.grid().radius(remainder.points() - 1);
        List<Projector> projectors = blocks.stream()
                .map(block -> new Projector(
                        block,
                        BlockInterpolation.of(
                                block.energies(energies),
                                radius,
                                outer.target().charge(),
                                outer.channels().waves())))
                .toList();
        show(projectors, team);
        return projectors.stream()
                .filter(each -> !each.resolved)
                .map(each -> each.block)
                .toList();
    }

    private void show(List<Projector> projectors, Team team) {
        remainder.show(0, remainder.symmetries().size(), projectors, team);
    }

    private final class Projector implements ResidualWave.Reader {
        private final EnergyBlock block;
        private final double[] own;
        private final List<OutgoingWaves> outgoing = new ArrayList<>();
        private final List<FarSweep> sweeps = new ArrayList<>();
        private final List<ComplexVector> nearRows = new ArrayList<>();
        private final List<double[]> nearPotentials = new ArrayList<>();
        private final Optional<BlockInterpolation> interpolation;
        private boolean resolved;

        Projector(EnergyBlock block, Optional<BlockInterpolation> interpolation) {
            this.interpolation = interpolation;
            this.block = block;
            own = interpolation.map(BlockInterpolation::nodeEnergies).orElseGet(() -> block.energies(energies));
        }

        @Override
        public void read(ResidualWave.Wave wave) {
            InnerRemainder inner = remainder.symmetries().get(wave.symmetry());
            int near = remainder.nearPoints();
            if (outgoing.isEmpty()) {
                prepareOutgoing();
            }
            FarSweep sweep = new FarSweep(inner.waves(), own, kernel);
            sweep.run(wave, outgoing, Math.max(near, inner.waves().start(wave.index())));
            sweeps.add(sweep);
            nearRows.add(wave.row().resized(near));
            nearPotentials.add(Arrays.copyOf(wave.potential(), near));
            if (sweeps.size() < inner.waves().size()) {
                return;
            }
            new NearScattering(inner, nearRows, nearPotentials, sweeps).solve(own, block);
            sweeps.clear();
            nearRows.clear();
            nearPotentials.clear();
            if (wave.symmetry() == remainder.symmetries().size() - 1) {
                block.turn(Arrays.copyOf(
                        outgoing.stream().mapToDouble(waves -> -waves.phase()).toArray(), EnergyBlock.ENERGIES));
                resolved = interpolation.map(nodes -> nodes.expand(block)).orElse(true);
                outgoing.clear();
            }
        }

        private void prepareOutgoing() {
            OuterHamiltonian outer = remainder.outer();
            double radius = outer.grid().radius(remainder.points() - 1);
            int waves = outer.channels().waves();
            for (double energy : own) {
                outgoing.add(new OutgoingWaves(
                        new CoulombWave(outer.target().charge(), Math.sqrt(2 * energy)), radius, waves));
            }
        }
    }
}
