package jrmt.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import jrmt.math.BSplines;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.math.Stencil;
import jrmt.outer.OuterHamiltonian;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Gauge;

/**
 * The basis of the inner region, in blocks, with the operators between them. A wavefunction in it is a list with one
 * vector of coefficients per block.
 */
public final class InnerBasis {
    private final InnerSpec spec;
    private final BasisCache cache;
    private final RadialSpace space;
    private final Operators operators;
    private final List<Block> blocks;
    private final int[] blockOf;
    private final Couplings couplings;
    private final List<BlockCoupling> fieldFree;
    private final Map<List<Object>, List<BlockCoupling>> vectors = new HashMap<>();

    public InnerBasis(InnerSpec spec) {
        this(spec, BasisCache.NONE);
    }

    public InnerBasis(InnerSpec spec, BasisCache cache) {
        this.cache = cache;
        this.spec = spec;
        OuterHamiltonian outer = spec.outer();
        space = spec.scheme() == InnerSpec.Scheme.GRID
                ? new GridSpace(outer.grid())
                : new SplineSpace(
                        spec.knots(),
                        spec.splineOrder(),
                        outer.grid(),
                        outer.target().offset());
        int waves = Math.max(
                spec.isContracted() ? 0 : spec.cuspWaves(),
                spec.mixedWaves() + outer.truncation().multipoles());
        Operators bloch = new Operators(outer.target(), space.bloch(), waves);
        operators = spec.scheme() == InnerSpec.Scheme.BLENDED
                ? new Operators(outer.target(), space.blended(), waves)
                : bloch;
        blocks = new BlockBuilder(spec, space, bloch, operators).blocks(cache);
        blockOf = new int[outer.channels().size()];
        Arrays.fill(blockOf, -1);
        for (int block = 0; block < blocks.size(); block++) {
            for (int channel : blocks.get(block).channels()) {
                blockOf[channel] = block;
            }
        }
        couplings = new Couplings(blocks, blockOf, outer, operators, space.bloch());
        fieldFree = couplings.fieldFree();
    }

    public InnerSpec spec() {
        return spec;
    }

    public OuterHamiltonian outer() {
        return spec.outer();
    }

    public RadialSpace space() {
        return space;
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** What H0 has beside the blocks' energies. */
    public List<BlockCoupling> fieldFree() {
        return fieldFree;
    }

    public synchronized List<BlockCoupling> vector(Quantity quantity, Axis axis) {
        return vectors.computeIfAbsent(List.of(quantity, axis), key -> couplings.vector(quantity, axis));
    }

    /** What the field multiplies in a gauge: ∇ or r, or what the {@link MixedGauge} has in their place. */
    synchronized List<BlockCoupling> driven(Gauge gauge, Axis axis) {
        return spec.options().gaugeRadius() == 0
                ? vector(Quantity.drivenIn(gauge), axis)
                : vectors.computeIfAbsent(
                        List.of(gauge, axis),
                        key -> couplings.atomic(gauge, mixedGauge().driven(gauge), axis));
    }

    MixedGauge mixedGauge() {
        return new MixedGauge(operators.metric(), spec.options().gaugeRadius());
    }

    /** The radial factor of a vector operator between an atom's neighbouring waves. */
    Operator radial(Quantity quantity) {
        return (one, other, rows) -> operators.radial(quantity, one, other, 1, rows);
    }

    /** Matrices that follow from this basis alone, from the disk if they are there. */
    public List<double[][]> cached(String name, Supplier<List<double[][]>> builder) {
        return cache.matrices(spec, name, builder);
    }

    public List<ComplexVector> zeros() {
        List<ComplexVector> zeros = new ArrayList<>();
        blocks.forEach(block -> zeros.add(ComplexVector.zeros(block.size())));
        return zeros;
    }

    /**
     * A block's share of a wavefunction as coefficients of the radial space, one vector per wave. Unlike the states'
     * coefficients, these do not depend on the signs and the order that an eigensolver chose.
     */
    public List<ComplexVector> expand(int block, ComplexVector coefficients) {
        List<ComplexVector> waves = new ArrayList<>();
        States states = blocks.get(block).states();
        for (int wave = 0; wave < states.waves().size(); wave++) {
            waves.add(states.radial(wave, coefficients));
        }
        return waves;
    }

    /** The inverse of {@link #expand}. */
    public ComplexVector project(int block, List<ComplexVector> waves) {
        return overlaps(blocks.get(block).states(), waves);
    }

    /** The overlaps of some states with an expanded wavefunction, in this basis's metric. */
    public ComplexVector overlaps(States states, List<ComplexVector> waves) {
        ComplexVector overlaps = ComplexVector.zeros(states.size());
        for (int wave = 0; wave < waves.size(); wave++) {
            overlaps.addScaled(1, states.gathered(wave, weighted(waves.get(wave))));
        }
        return overlaps;
    }

    /** About how much of an expanded wave's norm lies beyond a radius. */
    public double normBeyond(ComplexVector wave, double radius) {
        ComplexVector far = wave.copy();
        Arrays.fill(far.re(), 0, space.centredBefore(radius), 0);
        Arrays.fill(far.im(), 0, space.centredBefore(radius), 0);
        ComplexVector weighted = weighted(far);
        return Matrices.dot(far.re(), weighted.re()) + Matrices.dot(far.im(), weighted.im());
    }

    /** The overlap matrix times an expanded wave. */
    private ComplexVector weighted(ComplexVector wave) {
        double[][] weighted = new double[wave.size()][2];
        operators.overlap().addTimes(weighted, Matrices.transpose(new double[][] {wave.re(), wave.im()}));
        double[][] parts = Matrices.transpose(weighted);
        return new ComplexVector(parts[0], parts[1]);
    }

    /** The value at a radius of an expanded wave's radial function, as real and imaginary part. */
    public double[] valueAt(ComplexVector wave, double radius) {
        BSplines.Values at = space.at(radius);
        double[] value = new double[2];
        for (int i = Math.max(0, -at.first()); i < Math.min(at.values().length, wave.size() - at.first()); i++) {
            value[0] += at.values()[i] * wave.re()[at.first() + i];
            value[1] += at.values()[i] * wave.im()[at.first() + i];
        }
        return value;
    }

    /** The numbers of the blocks that hold some channels, each once. */
    public int[] blocksOf(List<Channel> channels) {
        return channels.stream()
                .mapToInt(channel -> blockOf[outer().channels().indexOf(channel)])
                .filter(block -> block >= 0)
                .distinct()
                .toArray();
    }

    /** The element of H0 between ghost point i and outer point j, both counted outwards from 0. */
    public static double joinElement(int ghost, int point, double spacing) {
        return point <= ghost ? Stencil.kinetic(point + Stencil.REACH - ghost, spacing) : 0;
    }
}
