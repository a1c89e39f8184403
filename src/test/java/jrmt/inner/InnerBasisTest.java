package jrmt.inner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import jrmt.cluster.Transport;
import jrmt.evolve.NearState;
import jrmt.evolve.NearSystem;
import jrmt.evolve.Propagator;
import jrmt.evolve.StepField;
import jrmt.evolve.TaylorScheme;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.outer.Absorber;
import jrmt.outer.CpuSlab;
import jrmt.outer.Kernel;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.RadialGrid;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.parallel.Team;
import jrmt.physics.Axis;
import jrmt.physics.Gauge;
import jrmt.plan.Plan;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InnerBasisTest {
    /** A basis for H2+ in a sphere so large that its lowest Bloch states are the bound states. */
    private static final InnerBasis BASIS = basis();

    private static InnerBasis basis() {
        Plan plan = Plan.of(Input.parse("""
                [target]
                charges = [1, 1]
                separation = 2.0
                [pulse]
                photon_energy = 1.5
                intensity = 1e12
                cycles = 4
                [numerics]
                partial_waves = 10
                inner_radius = 16
                """));
        OuterHamiltonian outer = new OuterHamiltonian(
                plan.target(),
                plan.channels(),
                new RadialGrid(16, 0.4, 64),
                new OuterHamiltonian.Truncation(2, 40, 15));
        return new InnerBasis(new InnerSpec(
                outer,
                InnerSpec.Scheme.BLENDED,
                plan.get(Keys.KNOTS),
                8,
                10,
                96,
                2,
                plan.needs().initial()));
    }

    /** The elements from the ground state to each ungerade state. */
    private static double[] fromGround(Quantity quantity) {
        BlockCoupling coupling = BASIS.vector(quantity, Axis.Z).stream()
                .filter(found -> found.target() == 0)
                .findFirst()
                .orElseThrow();
        return Arrays.stream(coupling.matrix()[0])
                .map(element -> coupling.scale() * element)
                .toArray();
    }

    private static double gap(int state) {
        return BASIS.blocks().get(1).energies()[state] - BASIS.blocks().get(0).energies()[0];
    }

    @Test
    void theDipolesHaveTheKnownValuesAndKeepTheSumRule() {
        double[] dipoles = fromGround(Quantity.POSITION);
        double[] gradients = fromGround(Quantity.GRADIENT);
        assertEquals(1.0499426, Math.abs(dipoles[0]), 3e-6);
        assertEquals(
                5.077649,
                IntStream.range(0, dipoles.length)
                        .mapToDouble(n -> 2 * dipoles[n] * dipoles[n] / gap(n))
                        .sum(),
                3e-5);
        assertEquals(
                1,
                IntStream.range(0, dipoles.length)
                        .mapToDouble(n -> 2 * gradients[n] * gradients[n] / gap(n))
                        .sum(),
                1e-4);
    }

    @Test
    void theThreeFormsOfTheDipoleAgree() {
        double dipole = fromGround(Quantity.POSITION)[0];
        assertEquals(gap(0) * dipole, fromGround(Quantity.GRADIENT)[0], 1e-5);
        assertEquals(-gap(0) * gap(0) * dipole, fromGround(Quantity.FORCE)[0], 2e-4);
    }

    @ParameterizedTest
    @EnumSource(Gauge.class)
    void theJoinedHamiltonianIsHermitian(Gauge gauge) {
        NearSystem system = new NearSystem(BASIS, gauge, 64, Kernel.VECTOR);
        StepField field = StepField.constant(new double[] {0, 0, 1}, 0);
        NearState one = random(system, 1);
        NearState other = random(system, 2);
        assertEquals(one.dot(system.apply(other, field)), other.dot(system.apply(one, field)), 1e-10);
    }

    private static NearState random(NearSystem system, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        NearState state = system.zeros();
        List<double[]> parts = new ArrayList<>(List.of(state.outer().rows()));
        state.inner().forEach(block -> parts.addAll(List.of(block.re(), block.im())));
        parts.forEach(part -> Arrays.setAll(part, i -> random.nextDouble(-1, 1)));
        return state;
    }

    @Property(seed = "1", tries = 30)
    void theDenseKernelsAgree(
            @ForAll @IntRange(min = 1, max = 40) int rows, @ForAll @IntRange(min = 1, max = 40) int columns) {
        SplittableRandom random = new SplittableRandom(rows);
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, row -> random.doubles(columns).toArray());
        double[] x = random.doubles(8 + 2 * DenseKernel.padded(columns)).toArray();
        double[] plain = random.doubles(16 + 2 * DenseKernel.padded(rows)).toArray();
        double[] vector = plain.clone();
        new ScalarDenseKernel().prepare(matrix).add(0.7, x, 8, plain, 16);
        new VectorDenseKernel().prepare(matrix).add(0.7, x, 8, vector, 16);
        assertArrayEquals(plain, vector, 1e-13);
    }

    /** The scalar kernels are used, since the JVM keeps vectors off the heap only once it has compiled their loops. */
    @Test
    void aStepAllocatesNothing() {
        Team team = new Team(1);
        SlabSpec spec = new SlabSpec(BASIS.outer(), Gauge.VELOCITY, new Absorber(20, 20, 1), 0.05, 0, 64);
        Propagator propagator = new Propagator(
                Transport.alone(), spec.channels(), new InnerOwner(BASIS, spec.gauge(), new ScalarDenseKernel(), team));
        Slab slab = new CpuSlab(spec, Kernel.SCALAR, team);
        slab.setFront(64);
        propagator.setSlab(slab);
        StepField field = StepField.constant(new double[] {0, 0, 1}, 0);
        com.sun.management.ThreadMXBean thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int step = 0; step < 20; step++) {
            long before = thread.getCurrentThreadAllocatedBytes();
            propagator.step(TaylorScheme.WIDE, field, 0.05);
            least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
        }
        assertEquals(0, least);
    }
}
