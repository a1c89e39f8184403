package jrmt.simulation;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import jrmt.cluster.Transport;
import jrmt.evolve.Propagator;
import jrmt.evolve.StepField;
import jrmt.inner.Device;
import jrmt.inner.InnerOwner;
import jrmt.input.Input;
import jrmt.outer.CpuSlab;
import jrmt.outer.RadialGrid;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.parallel.Team;
import jrmt.plan.Plan;

/**
 * Measures what each kind of rank would spend on a large job, one kind at a time on one core: {@code src/build/tool
 * simulation.RankCosts INPUT [TABLE.KEY=VALUE...]}. These are the rates behind {@link RankEstimate}.
 */
final class RankCosts {
    private static final long MEASURING_NANOS = 1_500_000_000;
    private static final List<Integer> SLABS = List.of(15, 63, 255);

    private RankCosts() {}

    public static void main(String[] arguments) {
        Model model = new Model(
                Plan.of(Input.read(Path.of(arguments[0]), List.of(arguments).subList(1, arguments.length))));
        TimeSteps steps = Estimate.roughSteps(model);
        int points = model.grid().points();
        System.out.printf(
                "%d channels, %d points, %d steps of %d sub-steps, sampled every %d%n",
                model.channels(), points, steps.totalSteps(), steps.scheme().order(), steps.sampleSteps());
        try (Team team = new Team(1)) {
            for (int slabs : SLABS) {
                int width = RadialGrid.roundUp(points / slabs);
                Slab slab = new CpuSlab(
                        new SlabSpec(
                                model.outer(),
                                model.plan().gauge(),
                                model.absorber(),
                                steps.timeStep(),
                                RadialGrid.roundUp(points / 2),
                                width),
                        model.kernel(),
                        team);
                slab.setFront(points);
                Propagator propagator = new Propagator(new Silent(1), model.channels(), null);
                propagator.setSlab(slab);
                double[] absorbed = new double[Slab.MAX_PENDING_STEPS];
                double seconds = subStepSeconds(model, steps, propagator, () -> slab.drainAbsorbed(absorbed));
                System.out.printf("one of %3d slabs, %5d points: %.3f ms a sub-step%n", slabs, width, 1e3 * seconds);
            }
            long start = cpuNanos();
            Preparation preparation = new Preparation(
                    model, stage -> System.out.printf("  %.1f s: %s%n", 1e-9 * (cpuNanos() - start), stage));
            System.out.printf("  %.1f s: the time step%n", 1e-9 * (cpuNanos() - start));
            preparation.range();
            InnerOwner inner = new InnerOwner(
                    preparation.stepBasis(), model.plan().gauge(), Device.cpu().dense(model.kernel()), team);
            System.out.printf("rank 0's set-up: %.1f s%n", 1e-9 * (cpuNanos() - start));
            double seconds =
                    subStepSeconds(model, steps, new Propagator(new Silent(0), model.channels(), inner), () -> {});
            System.out.printf(
                    "rank 0, about %.2g matrix elements: %.3f ms a sub-step%n",
                    Workload.innerElements(model), 1e3 * seconds);
        }
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** The quickest step, in this thread's CPU time, is the one that the compiler and other programs disturbed least. */
    private static double subStepSeconds(Model model, TimeSteps steps, Propagator propagator, Runnable afterStep) {
        StepField field = new StepField();
        field.fit(
                model.plan().field(),
                model.plan().gauge(),
                0.4 * model.plan().field().duration(),
                steps.timeStep(),
                0);
        long best = Long.MAX_VALUE;
        for (long start = cpuNanos(); cpuNanos() - start < MEASURING_NANOS; ) {
            long before = cpuNanos();
            propagator.step(steps.scheme(), field, steps.timeStep());
            best = Math.min(best, cpuNanos() - before);
            afterStep.run();
        }
        return 1e-9 * best / steps.scheme().order();
    }

    /** One of three ranks, whose neighbours answer at once and with zeros. */
    private record Silent(int rank) implements Transport {
        @Override
        public int size() {
            return 3;
        }

        @Override
        public void send(int destination, double[] values) {}

        @Override
        public double[] receive(int source) {
            return new double[0];
        }

        @Override
        public Link link(int neighbour, int length) {
            return new Link() {
                @Override
                public void post(double[] outgoing, double[] incoming) {}

                @Override
                public void await() {}
            };
        }
    }
}
