package jrmt.bench;

import java.io.PrintWriter;
import jrmt.cluster.Transport;
import jrmt.inner.Device;
import jrmt.plan.Plan;
import jrmt.simulation.Hardware;
import jrmt.simulation.Simulation;

/** Whole steps in one process, as the threads and the box grow. */
final class ScalingBench {
    private static final int GROWTH = 10;

    /** A box that ends just outside the inner region. */
    private static final double INNER_ONLY_RADIUS = 14.4;

    private record Cost(double secondsPerStep, double bytes) {}

    private ScalingBench() {}

    static void run(PrintWriter out, int threads) {
        Plan plan = LargeBox.plan(LargeBox.RADIUS);
        Plan larger = LargeBox.plan(GROWTH * LargeBox.RADIUS);
        Cost one = cost(plan, 1);
        out.printf("Whole steps, hydrogen, %d waves in %.0f bohr, all of it active%n", LargeBox.WAVES, LargeBox.RADIUS);
        out.printf("  one thread        %7.2f ms per step, %.0f MB%n", one.secondsPerStep() * 1e3, one.bytes() / 1e6);
        if (threads > 1) {
            Cost many = cost(plan, threads);
            out.printf(
                    "  %2d threads        %7.2f ms, %.2f times as fast%n",
                    threads, many.secondsPerStep() * 1e3, one.secondsPerStep() / many.secondsPerStep());
        }
        double inner = cost(LargeBox.plan(INNER_ONLY_RADIUS), 1).secondsPerStep();
        out.printf(
                "  inner region      %7.2f ms, %.1f %% of a step%n", inner * 1e3, 100 * inner / one.secondsPerStep());
        Cost large = cost(larger, 1);
        out.printf(
                "  %d times the box  %7.2f ms, %.1f times the time, %.1f times the memory, %.1f wavefunctions%n",
                GROWTH,
                large.secondsPerStep() * 1e3,
                large.secondsPerStep() / one.secondsPerStep(),
                large.bytes() / one.bytes(),
                large.bytes() / LargeBox.wavefunctionBytes(larger));
    }

    private static Cost cost(Plan plan, int threads) {
        double before = heapInUse();
        try (Simulation simulation = Simulation.start(plan, Transport.alone(), new Hardware(threads, Device.cpu()))) {
            // A stop time in the past makes each call a single step.
            double seconds = Stopwatch.best(() -> simulation.advance(0));
            return new Cost(seconds, heapInUse() - before);
        }
    }

    private static double heapInUse() {
        System.gc();
        return (double)
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
}
