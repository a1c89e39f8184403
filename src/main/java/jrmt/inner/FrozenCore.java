package jrmt.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jrmt.math.BandMatrix;
import jrmt.math.Cholesky;
import jrmt.math.Matrices;
import jrmt.outer.RadialGrid;
import jrmt.outer.Sums;
import jrmt.physics.Axis;
import jrmt.physics.Gauge;

/**
 * What an atom's kept core adds to the inner equation of motion.
 *
 * <p>A deep state q is not stepped, since its energy would set the time step. In the length gauge the field mixes very
 * little of it into ψ, and it follows the field at once, with the amplitude c_q = ⟨q|E·r|ψ⟩/(ε_0 - ε_q), where ε_0 is
 * the initial state's energy. That adds
 *
 * <pre>
 * Σ_q E·r |q⟩⟨q| E·r / (ε_0 - ε_q)
 * </pre>
 *
 * to the Hamiltonian, and 2 Re Σ_q ⟨ψ|r|q⟩ c_q to the mean position. A run in the velocity gauge has the length gauge
 * around the core, and the further terms of the {@link MixedGauge}.
 *
 * <p>The force near such a nucleus is so strong that even the states above the energy cut matter to its mean. Since
 * -∇V = [H0, ∇], the energies cancel, and all the states that are not stepped, with the projector Q, add
 * 2 Re ⟨ψ|∇ Q E·r|ψ⟩ to it. That restores Ehrenfest's theorem in the stepped basis.
 */
final class FrozenCore {
    // The tensors of the Hamiltonian: E_i E_j, E_i, A² and A_i A_j.
    private static final int FIELD_SQUARED = 0;
    private static final int FIELD = 1;
    private static final int POTENTIAL_TRACE = 2;
    private static final int POTENTIAL_SQUARED = 3;
    private static final int TENSORS = 4;

    /** No core reaches further than this many bohr, however large the inner region is. */
    private static final double LONGEST_FADE = 12;

    private final InnerBasis basis;
    private final int[] offsets;
    private final DenseKernel kernel;
    private final boolean mixed;
    private final Map<Integer, States> frozen = new HashMap<>();
    private final Map<Integer, States> stepped = new HashMap<>();
    private final TensorOperator hamiltonian;
    private final Map<Quantity, TensorOperator> moments = new HashMap<>();
    private final double[][] starts = new double[TENSORS][TensorOperator.COMPONENTS];
    private final double[][] slopes = new double[TENSORS][TensorOperator.COMPONENTS];

    FrozenCore(InnerBasis basis, Gauge gauge, int[] offsets, DenseKernel kernel) {
        this.basis = basis;
        this.offsets = offsets;
        this.kernel = kernel;
        mixed = gauge == Gauge.VELOCITY && basis.spec().options().gaugeRadius() > 0;
        for (Block block : basis.blocks()) {
            int l = block.states().waves().get(0).l();
            int count = basis.spec().options().frozenCount(l);
            stepped.computeIfAbsent(
                    l, key -> block.bloch().range(count, block.bloch().size()));
            if (count > 0) {
                frozen.computeIfAbsent(l, key -> block.bloch().range(0, count));
            }
        }
        List<TensorOperator.Term> terms = throughCore(1);
        if (mixed) {
            terms.add(term(1, FIELD, basis.mixedGauge().nearPosition()));
            terms.add(term(0, POTENTIAL_TRACE, basis.mixedGauge().isotropicEnergy()));
            terms.add(term(2, POTENTIAL_SQUARED, basis.mixedGauge().radialEnergy()));
        }
        hamiltonian = new TensorOperator(basis, terms, offsets, kernel);
    }

    private static TensorOperator.Term term(int rank, int tensor, Operator radial) {
        return new TensorOperator.Term(rank, tensor, 0, (target, source) -> target.matrix(radial, source));
    }

    /** The terms of factor · Σ_q r_i |q⟩⟨q| r_j / (ε_0 - ε_q), for q one wave below the target and one above. */
    private List<TensorOperator.Term> throughCore(double factor) {
        double initial = -basis.outer()
                .target()
                .roughBinding(basis.spec().options().initial().labels().get(0));
        List<TensorOperator.Term> terms = new ArrayList<>();
        for (int via : new int[] {-1, 1}) {
            terms.add(new TensorOperator.Term(2, FIELD_SQUARED, via, (target, source) -> {
                int l = target.waves().get(0).l() + via;
                States core = frozen.get(l);
                if (core == null || Math.abs(source.waves().get(0).l() - l) != 1) {
                    return null;
                }
                double[][] amplitudes = core.matrix(basis.radial(Quantity.POSITION), source);
                for (int q = 0; q < amplitudes.length; q++) {
                    Matrices.scale(amplitudes[q], factor / (initial - core.energies()[q]));
                }
                return Matrices.times(target.matrix(basis.radial(Quantity.POSITION), core), amplitudes);
            }));
        }
        return terms;
    }

    /** The terms of 2 ∇_i Q r_j, with r faded out before the join, where the basis lacks nothing that ψ could reach. */
    private List<TensorOperator.Term> throughUnstepped() {
        RadialGrid grid = basis.outer().grid();
        Metric metric = basis.space().bloch();
        double clear = grid.innerRadius() - RadialGrid.BLEND_DEPTH * grid.spacing();
        double radius = mixed ? basis.spec().options().gaugeRadius() : Math.min(clear, LONGEST_FADE);
        Operator position = new MixedGauge(metric, radius).nearPosition();
        Operator gradient = (one, other, rows) -> {
            BandMatrix sum = metric.local(r -> one.kappa(other) / r);
            sum.addScaled(1, metric.derivative(), rows);
            return sum;
        };
        BandMatrix overlap = metric.local(r -> 1);
        Map<Integer, States> complete = new HashMap<>();
        List<TensorOperator.Term> terms = new ArrayList<>();
        for (int via : new int[] {-1, 1}) {
            terms.add(new TensorOperator.Term(2, FIELD_SQUARED, via, (target, source) -> {
                int l = target.waves().get(0).l() + via;
                States between = stepped.get(l);
                if (between == null || Math.abs(source.waves().get(0).l() - l) != 1) {
                    return null;
                }
                States all = complete.computeIfAbsent(l, key -> orthonormal(overlap, between));
                double[][] matrix = Matrices.times(target.matrix(gradient, all), all.matrix(position, source));
                double[][] held = Matrices.times(target.matrix(gradient, between), between.matrix(position, source));
                for (int row = 0; row < matrix.length; row++) {
                    Matrices.addScaled(matrix[row], -1, held[row]);
                    Matrices.scale(matrix[row], 2);
                }
                return matrix;
            }));
        }
        return terms;
    }

    /** An orthonormal basis of the whole radial space, in the wave of some states. */
    private static States orthonormal(BandMatrix overlap, States wave) {
        int size = wave.coefficients()[0].length;
        double[][] dense = new double[size][size];
        double[][] identity = new double[size][size];
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
            for (int j = 0; j < size; j++) {
                dense[i][j] = overlap.get(i, j);
            }
        }
        return new States(wave.waves(), 1, new double[][][] {new Cholesky(dense).backward(identity)}, new double[size]);
    }

    /** Takes the lines that A and E follow during a step. A product of two lines is replaced by its own best line. */
    void beginStep(double[] potential, double[] potentialSlope, double[] field, double[] fieldSlope) {
        square(field, fieldSlope, FIELD_SQUARED);
        square(potential, potentialSlope, POTENTIAL_SQUARED);
        System.arraycopy(field, 0, starts[FIELD], 0, Axis.COUNT);
        System.arraycopy(fieldSlope, 0, slopes[FIELD], 0, Axis.COUNT);
        starts[POTENTIAL_TRACE][0] = trace(starts[POTENTIAL_SQUARED]);
        slopes[POTENTIAL_TRACE][0] = trace(slopes[POTENTIAL_SQUARED]);
        hamiltonian.setTensors(starts, slopes);
    }

    /** The least-squares line of x² between 0 and 1 is x - 1/6. */
    private void square(double[] start, double[] slope, int tensor) {
        for (int i = 0; i < Axis.COUNT; i++) {
            for (int j = 0; j < Axis.COUNT; j++) {
                starts[tensor][Axis.COUNT * i + j] = start[i] * start[j] - slope[i] * slope[j] / 6;
                slopes[tensor][Axis.COUNT * i + j] = start[i] * slope[j] + slope[i] * start[j] + slope[i] * slope[j];
            }
        }
    }

    private static double trace(double[] tensor) {
        return tensor[0] + tensor[Axis.COUNT + 1] + tensor[2 * Axis.COUNT + 2];
    }

    /** Adds one block of these terms' action. The first Taylor term has none before it. */
    void add(int block, double[] current, double[] previous, boolean first, double[] applied) {
        hamiltonian.add(block, current, previous, first ? 0 : 1, applied);
    }

    /** Adds what the core and the mixed gauge give the position, the velocity and the force to the {@link Sums}. */
    void addMoments(double[] sums, double[] state, double[] potential, double[] field, double[] scratch) {
        for (Axis axis : basis.outer().channels().axes()) {
            double[][] tensors = new double[TENSORS][TensorOperator.COMPONENTS];
            System.arraycopy(field, 0, tensors[FIELD_SQUARED], Axis.COUNT * axis.index(), Axis.COUNT);
            System.arraycopy(potential, 0, tensors[POTENTIAL_SQUARED], Axis.COUNT * axis.index(), Axis.COUNT);
            tensors[POTENTIAL_TRACE][0] = potential[axis.index()];
            sums[Sums.POSITION + axis.index()] += mean(Quantity.POSITION, tensors, state, scratch);
            sums[Sums.FORCE + axis.index()] += mean(Quantity.FORCE, tensors, state, scratch);
            sums[Sums.MOMENTUM + axis.index()] += mixed ? mean(Quantity.GRADIENT, tensors, state, scratch) : 0;
        }
    }

    private double mean(Quantity quantity, double[][] tensors, double[] state, double[] scratch) {
        TensorOperator operator = moments.computeIfAbsent(quantity, this::moment);
        operator.setTensors(tensors, tensors);
        Arrays.fill(scratch, 0);
        for (int block = 0; block + 1 < offsets.length; block++) {
            operator.add(block, state, state, 0, scratch);
        }
        return Matrices.dot(state, scratch);
    }

    private TensorOperator moment(Quantity quantity) {
        List<TensorOperator.Term> terms = switch (quantity) {
            case POSITION -> throughCore(2);
            case FORCE -> throughUnstepped();
            case GRADIENT ->
                List.of(
                        term(0, POTENTIAL_TRACE, basis.mixedGauge().isotropicVelocity()),
                        term(2, POTENTIAL_SQUARED, basis.mixedGauge().radialVelocity()));
        };
        return new TensorOperator(basis, terms, offsets, kernel);
    }
}
