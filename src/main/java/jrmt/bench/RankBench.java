package jrmt.bench;

import java.io.PrintWriter;
import java.util.List;
import jrmt.cluster.Cluster;
import jrmt.cluster.Launch;
import jrmt.cluster.Rank;
import jrmt.cluster.RankTask;
import jrmt.inner.Device;
import jrmt.simulation.Hardware;
import jrmt.simulation.Simulation;

/** Whole steps on MPJ Express processes of one thread each, on this machine. */
public final class RankBench implements RankTask {
    /** The box is larger than the other benchmarks', as one that is worth several ranks would be. */
    private static final double RADIUS = 4 * LargeBox.RADIUS;

    private static final int STRETCHES = 10;

    private record Timing(double secondsPerStep, double exchangeShare) {}

    static void run(PrintWriter out) {
        out.printf("MPJ Express, hydrogen, %d waves in %.0f bohr, one thread per rank%n", LargeBox.WAVES, RADIUS);
        Timing one = Cluster.run(Launch.local(2), RankBench.class, List.of(), RankBench::time);
        out.printf(
                "  one slab rank     %7.2f ms per step; the exchange is %.1f %% of a sub-step%n",
                one.secondsPerStep() * 1e3, 100 * one.exchangeShare());
        Timing two = Cluster.run(Launch.local(3), RankBench.class, List.of(), RankBench::time);
        out.printf(
                "  two slab ranks    %7.2f ms, %.2f times as fast; the exchange is %.1f %%, waiting included%n",
                two.secondsPerStep() * 1e3, one.secondsPerStep() / two.secondsPerStep(), 100 * two.exchangeShare());

        if (Runtime.getRuntime().availableProcessors() < 3) {
            out.println("  (the three processes had fewer than three cores)");
        }
    }

    @Override
    public void run(Rank rank, List<String> arguments) {
        time(rank);
    }

    /** Rank 1 times the best stretch of steps, and tells rank 0. */
    private static Timing time(Rank rank) {
        TimedTransport transport = new TimedTransport(rank.transport());
        double[] best = {Double.POSITIVE_INFINITY, 0};
        try (Simulation simulation =
                Simulation.start(LargeBox.plan(RADIUS), transport, new Hardware(1, Device.cpu()))) {
            for (int stretch = 0; stretch < STRETCHES; stretch++) {
                long firstStep = simulation.step();
                double waitedBefore = transport.secondsInLinks();
                double seconds = Stopwatch.once(() -> simulation.advance(Double.POSITIVE_INFINITY));
                double perStep = seconds / (double) (simulation.step() - firstStep);
                if (perStep < best[0]) {
                    best = new double[] {perStep, (transport.secondsInLinks() - waitedBefore) / seconds};
                }
            }
        }

        if (transport.rank() == 1) {
            transport.send(0, best);
        }
        best = transport.rank() == 0 ? transport.receive(1) : best;
        return new Timing(best[0], best[1]);
    }
}
