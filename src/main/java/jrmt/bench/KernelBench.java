package jrmt.bench;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import jrmt.cluster.Transport;
import jrmt.data.SlabValues;
import jrmt.evolve.Propagator;
import jrmt.evolve.StepField;
import jrmt.evolve.TaylorScheme;
import jrmt.math.FusedMultiplyAdd;
import jrmt.math.Simd;
import jrmt.outer.Absorber;
import jrmt.outer.CpuSlab;
import jrmt.outer.Kernel;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.RadialGrid;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.parallel.Team;
import jrmt.physics.Atom;
import jrmt.physics.Axis;
import jrmt.physics.Channel;
import jrmt.physics.Channels;
import jrmt.physics.Gauge;

/** The slab kernels alone, on one thread, against each other and against the machine's limits. */
final class KernelBench {
    private static final int POINTS = 4800;

    /** In each of a point's two rows: 12 to gather, 21 and 18 in the stencils, 9 at every other sub-step; and 3 for both. */
    private static final double OPERATIONS = 114;

    /** Two terms read and one written, and the sum read and written at every other sub-step. */
    private static final double BYTES = 64;

    private KernelBench() {}

    static void run(PrintWriter out) {
        double scalar = nanoseconds(Kernel.SCALAR);
        out.printf("Slab kernel, %d waves x %d points, velocity gauge, one thread%n", LargeBox.WAVES, POINTS);
        out.printf("  scalar   %6.2f ns per point and wave, per sub-step%n", scalar);
        if (!Kernel.vectorsAvailable()) {
            out.println("  vector   not run: "
                    + (FusedMultiplyAdd.inHardware()
                            ? "Java was started without --add-modules jdk.incubator.vector"
                            : "this processor has no FMA"));
            return;
        }
        double vector = nanoseconds(Kernel.VECTOR);
        out.printf("  vector   %6.2f ns, %.1f times as fast (%d lanes)%n", vector, scalar / vector, Simd.LANES);
        double arithmetic = MachineLimits.arithmetic() * 1e-9;
        double memory = MachineLimits.memory(4.0 * 2 * Double.BYTES * LargeBox.WAVES * POINTS) * 1e-9;
        out.printf(
                "  arithmetic  %5.1f of %5.1f Gflop/s, %.0f %% of the limit%n",
                OPERATIONS / vector, arithmetic, 100 * OPERATIONS / vector / arithmetic);
        out.printf(
                "  memory      %5.1f of %5.1f GB/s,    %.0f %% of the limit%n",
                BYTES / vector, memory, 100 * BYTES / vector / memory);
    }

    private static double nanoseconds(Kernel kernel) {
        Atom atom = Atom.hydrogenLike(1);
        Channels channels = Channels.reachable(atom, new Channel(0, 0), List.of(Axis.Z), LargeBox.WAVES, 0);
        OuterHamiltonian outer = new OuterHamiltonian(
                atom, channels, new RadialGrid(12, 0.4, POINTS), new OuterHamiltonian.Truncation(0, 0, 15));
        try (Team team = new Team(1);
                Slab slab =
                        new CpuSlab(new SlabSpec(outer, Gauge.VELOCITY, Absorber.NONE, 0.1, 0, POINTS), kernel, team)) {
            SlabValues values = SlabValues.zeros(0, POINTS, channels.size());
            SplittableRandom random = new SplittableRandom(1);
            for (double[] row : values.rows()) {
                Arrays.setAll(row, point -> random.nextDouble());
            }
            slab.setFront(POINTS);
            slab.load(values);
            Propagator propagator = new Propagator(Transport.alone(), channels.size(), null);
            propagator.setSlab(slab);
            StepField field = StepField.constant(new double[] {0, 0, 1}, 1);
            double[] absorbed = new double[Slab.MAX_PENDING_STEPS];
            double seconds = Stopwatch.best(() -> {
                propagator.step(TaylorScheme.WIDE, field, 0.1);
                slab.drainAbsorbed(absorbed);
            });
            return seconds * 1e9 / ((double) POINTS * channels.size() * TaylorScheme.WIDE.order());
        }
    }
}
