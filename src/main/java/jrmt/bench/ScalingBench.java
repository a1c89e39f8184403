package jrmt.bench;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import jrmt.cluster.Transport;
import jrmt.inner.Device;
import jrmt.math.Matrices;
import jrmt.plan.Plan;
import jrmt.simulation.Hardware;
import jrmt.simulation.Simulation;

/** Whole steps in one process, as the threads and the box grow. */
final class ScalingBench {
    private static final int GROWTH = 10;

    /** A box that ends just outside the inner region. */
    private static final double INNER_ONLY_RADIUS = 14.4;

    /** Steps in a row, so that all but the first find the cache as a run would. */
    private static final int STEPS = 4;

    private ScalingBench() {}

    static void run(PrintWriter out, int threads) {
        Plan plan = LargeBox.plan(LargeBox.RADIUS);
        Plan larger = LargeBox.plan(GROWTH * LargeBox.RADIUS);
        out.printf("Whole steps, hydrogen, %d waves in %.0f bohr, all of it active%n", LargeBox.WAVES, LargeBox.RADIUS);
        try (Simulation innerOnly = start(LargeBox.plan(INNER_ONLY_RADIUS), 1);
                Simulation shared = start(plan, threads)) {
            double before = heapInUse();
            try (Simulation alone = start(plan, 1)) {
                double bytes = heapInUse() - before;
                try (Simulation large = start(larger, 1)) {
                    double largeBytes = heapInUse() - before - bytes;
                    double[] seconds =
                            Stopwatch.best(List.of(steps(alone), steps(shared), steps(innerOnly), steps(large)));
                    Matrices.scale(seconds, 1e3 / STEPS);
                    out.printf("  one thread        %7.2f ms per step, %.0f MB%n", seconds[0], bytes / 1e6);
                    out.printf(
                            "  %2d threads        %7.2f ms, %.2f times as fast%n",
                            threads, seconds[1], seconds[0] / seconds[1]);
                    out.printf(
                            "  inner region      %7.2f ms, %.1f %% of a step%n",
                            seconds[2], 100 * seconds[2] / seconds[0]);
                    out.printf(
                            "  %d times the box  %7.2f ms, %.1f times the time, %.1f times the memory, %.1f wavefunctions%n",
                            GROWTH,
                            seconds[3],
                            seconds[3] / seconds[0],
                            largeBytes / bytes,
                            largeBytes / LargeBox.wavefunctionBytes(larger));
                }
            }
        }
    }

    private static Simulation start(Plan plan, int threads) {
        return Simulation.start(plan, Transport.alone(), new Hardware(threads, Device.cpu()));
    }

    /** A stop time in the past makes each call a single step. */
    private static Runnable steps(Simulation simulation) {
        return () -> IntStream.range(0, STEPS).forEach(step -> simulation.advance(0));
    }

    private static double heapInUse() {
        System.gc();
        return (double)
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
}
