package jrmt.inner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import jrmt.math.Matrices;
import jrmt.outer.OuterHamiltonian;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Channels;

/**
 * The matrices between blocks. Only neighbouring waves are coupled, so the operators are block-tridiagonal outside a
 * molecule's mixed blocks. Single waves do not come near the nuclei, and are taken not to meet the cusp waves.
 */
final class Couplings {
    private final List<Block> blocks;
    private final int[] blockOf;
    private final OuterHamiltonian outer;
    private final Operators operators;
    private final Metric bloch;

    /** Radial matrices between single waves, which serve every m. */
    private final Map<List<Object>, double[][]> shared = new HashMap<>();

    /** The Bloch metric serves a contraction's cusp waves, which do not reach the join. */
    Couplings(List<Block> blocks, int[] blockOf, OuterHamiltonian outer, Operators operators, Metric bloch) {
        this.bloch = bloch;
        this.blocks = blocks;
        this.blockOf = blockOf;
        this.outer = outer;
        this.operators = operators;
    }

    /** What H0 has beside the blocks' energies: the multipoles that act on single waves. */
    List<BlockCoupling> fieldFree() {
        List<BlockCoupling> found = new ArrayList<>();
        for (int target = 0; target < blocks.size(); target++) {
            for (int source : mixedWith(target)) {
                if (!blocks.get(target).mixed() && !blocks.get(source).mixed()) {
                    addMultipoles(found, target, source);
                } else if (source < target) {
                    addPair(found, target, source, matrix(target, source, operators::hamiltonian), 1);
                }
            }
        }
        return found;
    }

    private Set<Integer> mixedWith(int block) {
        Set<Integer> sources = new TreeSet<>();
        for (int channel : blocks.get(block).channels()) {
            for (int index = 0; index < outer.multipoles(); index++) {
                outer.mixings(channel, index).forEach(mixing -> sources.add(blockOf[mixing.source()]));
            }
        }
        sources.remove(-1);
        return sources;
    }

    private void addMultipoles(List<BlockCoupling> found, int target, int source) {
        Channel one = wave(target);
        Channel other = wave(source);
        for (int order = 1; order <= outer.truncation().multipoles(); order++) {
            double element = outer.target().has(order) ? operators.legendre(one, order, other) : 0;
            if (element != 0) {
                int kept = order;
                Operator radial = (left, right, rows) -> operators.multipole(kept);
                found.add(new BlockCoupling(target, source, element, single(order, target, source, radial)));
            }
        }
    }

    /** One component of a vector operator. */
    List<BlockCoupling> vector(Quantity quantity, Axis axis) {
        List<BlockCoupling> found = new ArrayList<>();
        Operator radial = (one, other, rows) -> operators.radial(quantity, one, other, 1, rows);
        int waves = 1 + blocks.stream().mapToInt(Couplings::topWave).max().orElse(0);
        CuspIntegrals cusp = new CuspIntegrals(outer.target(), bloch, waves);
        for (int target = 0; target < blocks.size(); target++) {
            for (int source : drivenFrom(target, axis)) {
                if (!blocks.get(target).mixed() && !blocks.get(source).mixed()) {
                    found.add(betweenWaves(quantity, radial, axis, target, source));
                } else if (source <= target) {
                    addPair(
                            found,
                            target,
                            source,
                            quantity == Quantity.FORCE && isContracted(target) && isContracted(source)
                                    ? contractedForce(cusp, axis, target, source)
                                    : matrix(target, source, operators.vector(quantity, axis)),
                            quantity == Quantity.GRADIENT ? -1 : 1);
                }
            }
        }
        return found;
    }

    /** One component of a vector operator of an atom, given its radial factor and a name for that. */
    List<BlockCoupling> atomic(Object name, Operator radial, Axis axis) {
        List<BlockCoupling> found = new ArrayList<>();
        for (int target = 0; target < blocks.size(); target++) {
            for (int source : drivenFrom(target, axis)) {
                found.add(betweenWaves(name, radial, axis, target, source));
            }
        }
        return found;
    }

    private BlockCoupling betweenWaves(Object name, Operator radial, Axis axis, int target, int source) {
        double direction = wave(target).direction(axis, wave(source));
        return new BlockCoupling(target, source, direction, single(name, target, source, radial));
    }

    private static int topWave(Block block) {
        return block.states().waves().get(block.states().waves().size() - 1).l();
    }

    private boolean isContracted(int block) {
        return blocks.get(block).states().expansion() != null;
    }

    private double[][] contractedForce(CuspIntegrals cusp, Axis axis, int target, int source) {
        States left = blocks.get(target).states();
        States right = blocks.get(source).states();
        double[][] matrix =
                left.withoutCusp().primitiveMatrix(operators.vector(Quantity.FORCE, axis), right.withoutCusp());
        cusp.addForce(matrix, axis, left, right);
        return left.fromPrimitives(matrix, right);
    }

    private Set<Integer> drivenFrom(int block, Axis axis) {
        Set<Integer> sources = new TreeSet<>();
        for (int channel : blocks.get(block).channels()) {
            for (Channels.Coupling coupling : outer.channels().couplings(channel)) {
                if (coupling.axis() == axis && blockOf[coupling.source()] >= 0) {
                    sources.add(blockOf[coupling.source()]);
                }
            }
        }
        return sources;
    }

    private double[][] matrix(int target, int source, Operator operator) {
        States left = blocks.get(target).states();
        States right = blocks.get(source).states();
        return blocks.get(target).mixed() && blocks.get(source).mixed()
                ? left.matrix(operator, right)
                : left.withoutCusp().matrix(operator, right.withoutCusp());
    }

    /** Adds a matrix and its transpose, the latter with the sign of the operator's symmetry. */
    private static void addPair(List<BlockCoupling> found, int target, int source, double[][] matrix, int symmetry) {
        found.add(new BlockCoupling(target, source, 1, matrix));
        if (source != target) {
            found.add(new BlockCoupling(source, target, symmetry, Matrices.transpose(matrix)));
        }
    }

    private double[][] single(Object operatorName, int target, int source, Operator radial) {
        return shared.computeIfAbsent(
                List.of(operatorName, wave(target).l(), wave(source).l()),
                key -> blocks.get(target)
                        .states()
                        .matrix(radial, blocks.get(source).states()));
    }

    private Channel wave(int block) {
        return blocks.get(block).states().waves().get(0);
    }
}
