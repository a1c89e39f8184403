package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.cluster.Packet;
import jrmt.inner.Block;
import jrmt.inner.BlockCoupling;
import jrmt.inner.InnerBasis;
import jrmt.inner.States;
import jrmt.math.BSplines;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.physics.Rotation;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A wavefunction's share in the bound states that are found one by one, and what is left of its inner region without
 * them. What is left is small in a weak field, so the errors of any later analysis are small against the yield rather
 * than against 1.
 */
@API(status = API.Status.INTERNAL)
public final class BoundProjection {
    private final BoundStates bound;
    private final NamedShares named = new NamedShares();
    private final List<InnerRemainder> remainders = new ArrayList<>();

    /**
     * Projects one symmetry after another.
     *
     * @param tails the outer wavefunction in the {@link #tailChannels}, as far out as the bound states reach
     * @param splines a basis of splines for the R-matrix, if photoelectrons are wanted
     */
    public BoundProjection(
            BoundStates bound, List<ComplexVector> inner, List<ComplexVector> tails, @Nullable InnerBasis splines) {
        this.bound = bound;
        int taken = 0;
        for (Symmetry symmetry : bound.symmetries()) {
            int waves = tailWaves(bound, symmetry);
            remainders.add(project(symmetry, inner, tails.subList(taken, taken + waves), splines));
            taken += waves;
        }
    }

    /** The channels in which a named state has an outer part. */
    public static int[] tailChannels(BoundStates bound) {
        return bound.symmetries().stream()
                .flatMapToInt(symmetry -> Arrays.stream(symmetry.channels(), 0, tailWaves(bound, symmetry)))
                .toArray();
    }

    private static int tailWaves(BoundStates bound, Symmetry symmetry) {
        List<BoundState> states = bound.of(symmetry);
        return states.isEmpty() ? 0 : states.get(0).outer().length;
    }

    private InnerRemainder project(
            Symmetry symmetry, List<ComplexVector> inner, List<ComplexVector> tails, @Nullable InnerBasis splines) {
        List<ComplexVector> whole = new ArrayList<>();
        List<InnerRemainder.InnerBlock> blocks = new ArrayList<>();
        for (int number : symmetry.blocks()) {
            Block block = bound.basis().blocks().get(number);
            whole.add(inner.get(number));
            blocks.add(new InnerRemainder.InnerBlock(
                    block.energies(), block.ghosts(), inner.get(number).copy()));
        }
        List<ComplexVector> boundRows = new ArrayList<>();
        tails.forEach(tail -> boundRows.add(ComplexVector.zeros(bound.points())));
        for (BoundState state : bound.of(symmetry)) {
            ComplexVector amplitude = ComplexVector.zeros(1);
            addOverlap(amplitude, state.outer(), tails);
            addOverlap(amplitude, state.inner(), whole);
            named.add(state, amplitude);
            for (int b = 0; b < blocks.size(); b++) {
                add(blocks.get(b).coefficients(), -1, amplitude, state.inner()[b]);
            }
            for (int wave = 0; wave < boundRows.size(); wave++) {
                add(boundRows.get(wave), 1, amplitude, state.outer()[wave]);
            }
        }
        List<InnerRemainder.Surface> surfaces = new ArrayList<>();
        for (int b = 0; splines != null && b < blocks.size(); b++) {
            surfaces.add(surface(splines, symmetry.blocks()[b], blocks.get(b).coefficients()));
        }
        WaveGroup waves = new WaveGroup(bound.basis().outer(), symmetry.channels());
        return new InnerRemainder(waves, blocks, couplings(symmetry), boundRows, surfaces);
    }

    private static void addOverlap(ComplexVector amplitude, double[][] state, List<ComplexVector> values) {
        for (int part = 0; part < values.size(); part++) {
            amplitude.re()[0] += Matrices.dot(state[part], values.get(part).re());
            amplitude.im()[0] += Matrices.dot(state[part], values.get(part).im());
        }
    }

    private static void add(ComplexVector values, double sign, ComplexVector amplitude, double[] state) {
        Matrices.addScaled(values.re(), sign * amplitude.re()[0], state);
        Matrices.addScaled(values.im(), sign * amplitude.im()[0], state);
    }

    private List<BlockCoupling> couplings(Symmetry symmetry) {
        List<BlockCoupling> within = new ArrayList<>();
        for (BlockCoupling coupling : bound.basis().fieldFree()) {
            int target = symmetry.placeOf(coupling.target());
            if (target >= 0) {
                within.add(new BlockCoupling(
                        target, symmetry.placeOf(coupling.source()), coupling.scale(), coupling.matrix()));
            }
        }
        return within;
    }

    @SuppressWarnings("ReferenceEquality")
    private InnerRemainder.Surface surface(InnerBasis splines, int block, ComplexVector coefficients) {
        InnerBasis own = bound.basis();
        States bloch = splines.blocks().get(block).bloch();
        List<ComplexVector> waves = own.expand(block, coefficients);
        BSplines.Values atBoundary = splines.space().at(own.outer().grid().innerRadius());
        double[][] surface = new double[bloch.open()][];
        for (int wave = 0; wave < surface.length; wave++) {
            surface[wave] = bloch.valuesAt(wave, atBoundary);
        }
        return new InnerRemainder.Surface(
                bloch.energies(),
                surface,
                own == splines ? own.overlaps(bloch, waves) : overlapsOnGrid(splines, bloch, waves));
    }

    private static ComplexVector overlapsOnGrid(InnerBasis splines, States bloch, List<ComplexVector> waves) {
        double h = splines.outer().grid().spacing();
        ComplexVector overlaps = ComplexVector.zeros(bloch.size());
        for (int wave = 0; wave < waves.size(); wave++) {
            for (int point = 0; point < waves.get(wave).size(); point++) {
                double[] values = bloch.valuesAt(wave, splines.space().at((point + 1) * h));
                Matrices.addScaled(overlaps.re(), Math.sqrt(h) * waves.get(wave).re()[point], values);
                Matrices.addScaled(overlaps.im(), Math.sqrt(h) * waves.get(wave).im()[point], values);
            }
        }
        return overlaps;
    }

    /** The named states' probabilities. A state of m ≠ 0 may stand twice, for cos and sin. */
    public List<FinalState.Share> named() {
        return named(Rotation.NONE);
    }

    /** The same in the input's frame, given that of the channels. */
    public List<FinalState.Share> named(Rotation frame) {
        return named.in(frame);
    }

    /** What a {@link ResidualWave} is read from. */
    public Packet packet() {
        return new Packet().number(bound.points()).list(remainders, InnerRemainder::write);
    }
}
