package jrmt.cuda;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import jrmt.inner.DenseKernel;
import jrmt.inner.Device;
import jrmt.outer.Absorber;
import jrmt.outer.CpuSlab;
import jrmt.outer.Halo;
import jrmt.outer.Kernel;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.outer.SubStep;
import jrmt.parallel.Team;
import jrmt.physics.Gauge;

/** Checks the first visible card against the CPU, and times both on slabs and dense products of several sizes. */
public final class CudaBenchmark {
    /** What is timed, and for how long each after as long a warm-up. */
    record Sizes(int waves, List<Integer> points, List<Integer> orders, Duration each) {}

    private static final Sizes USUAL = new Sizes(
            64, List.of(512, 4096, 32_768, 131_072), List.of(125, 250, 500, 1000, 2000), Duration.ofMillis(700));

    private final PrintWriter out;
    private final Sizes sizes;
    private final Kernel kernel = Kernel.vectorsAvailable() ? Kernel.VECTOR : Kernel.SCALAR;

    CudaBenchmark(PrintWriter out, Sizes sizes) {
        this.out = out;
        this.sizes = sizes;
    }

    /**
     * Prints the report, with the CPU's slab on the given number of threads.
     *
     * @throws jrmt.data.RunFailure if no card can be used, or if it disagrees with the CPU
     */
    public static void run(PrintWriter out, int threads) {
        new CudaBenchmark(out, USUAL).report(threads);
    }

    void report(int threads) {
        try (Card card = new Card(0);
                DriverResources resources = new DriverResources();
                Team team = new Team(threads)) {
            KernelModule module = new KernelModule(card, resources, line -> print("%s", line));
            print("%s, kernels %s", card.title(), module.origin());
            print("%nLargest relative difference from the CPU (the limit is %.0e)", SelfCheck.TOLERANCE);
            for (Gauge gauge : Gauge.values()) {
                print(
                        "  %-8s gauge: %.1e along the axis, %.1e in three directions",
                        gauge.name().toLowerCase(Locale.ROOT),
                        SelfCheck.ofSlab(module, TestProblems.aligned(gauge, sizes.waves(), 512)),
                        SelfCheck.ofSlab(module, TestProblems.tilted(gauge, 5, 512)));
            }
            slabs(module, team);
            products(card, resources);
        } catch (GpuUnavailable e) {
            throw CudaDevice.refusal(e);
        }
    }

    private void slabs(KernelModule module, Team team) {
        print(
                "%nSub-step with its halos, %d waves, in ns per point and wave (CPU threads: %d)",
                sizes.waves(), team.size());
        print("  %8s %10s %10s %10s", "points", "GPU", "CPU", "CPU/GPU");
        for (int points : sizes.points()) {
            SlabSpec box = TestProblems.aligned(Gauge.VELOCITY, sizes.waves(), points);
            // A faint absorber, since values that decay into subnormal numbers would slow the CPU.
            Absorber faint = new Absorber(box.absorber().start(), box.absorber().width(), 1e-6);
            SlabSpec spec = new SlabSpec(box.hamiltonian(), box.gauge(), faint, box.timeStep(), 0, points);
            // The host holds the CPU's four terms and the values that fill them.
            if (Double.BYTES * DeviceTerms.length(spec) * 2 * DeviceTerms.COUNT
                    > Runtime.getRuntime().maxMemory()) {
                print("  %8d left out: Java has too little memory", points);
                continue;
            }
            try (Slab onCard = CudaSlab.create(module, spec);
                    Slab onCpu = new CpuSlab(spec, kernel, team)) {
                row(points, subStepTime(onCard), subStepTime(onCpu));
            } catch (GpuUnavailable e) {
                print("  %8d left out: %s", points, e.reason());
            }
        }
    }

    /** The weights leave the sum as it was, so that the values stay in range however long this goes on. */
    private double subStepTime(Slab slab) {
        RandomSteps trial = new RandomSteps(slab, 1);
        trial.fill(slab.spec().points());
        SubStep first = weightless(trial.subStep(SubStep.Base.CURRENT));
        SubStep later = weightless(trial.subStep(SubStep.Base.SUM));
        double[] low = new double[Halo.length(slab.spec().channels())];
        double[] high = new double[low.length];
        int subSteps = 8;
        Runnable step = () -> {
            for (int i = 0; i < subSteps; i++) {
                slab.edges(low, high);
                slab.halos(low, high);
                slab.advance(i == 0 ? first : later, Slab.Zone.ALL);
            }
            slab.finishStep();
            // This waits for the card, since the slab has an absorber.
            trial.absorbed();
        };
        return nanoseconds(step) / subSteps / slab.spec().points() / slab.spec().channels();
    }

    private static SubStep weightless(SubStep step) {
        step.currentWeightRe = 0;
        step.currentWeightIm = 0;
        step.nextWeightRe = 0;
        step.nextWeightIm = 0;
        return step;
    }

    private void products(Card card, DriverResources resources) {
        print("%nSquare matrix times a complex vector, in microseconds on one thread");
        try {
            CublasKernel cublas = new CublasKernel(card, resources);
            print("  %8s %10s %10s %10s", "elements", "GPU", "CPU", "CPU/GPU");
            for (int order : sizes.orders()) {
                double[][] matrix = TestProblems.matrix(order, order);
                DenseKernel.Product onCard = cublas.prepare(matrix);
                SelfCheck.ofProduct(card, onCard, matrix);
                DenseKernel.Product onCpu = Device.cpu().dense(kernel).prepare(matrix);
                row(order * order, productTime(onCard, order), productTime(onCpu, order));
            }
            print(
                    "A run gives cuBLAS matrices from %d elements (%s).",
                    CudaDevice.leastMatrix(), CudaDevice.LEAST_MATRIX_VARIABLE);
        } catch (GpuUnavailable e) {
            print("  left out: %s", e.reason());
        }
    }

    private double productTime(DenseKernel.Product product, int order) {
        double[] x = new double[2 * DenseKernel.padded(order)];
        double[] y = new double[x.length];
        return nanoseconds(() -> product.add(1, x, 0, y, 0)) / 1e3;
    }

    private double nanoseconds(Runnable work) {
        repeat(work);
        return repeat(work);
    }

    private double repeat(Runnable work) {
        long start = System.nanoTime();
        long calls = 0;
        do {
            work.run();
            calls++;
        } while (System.nanoTime() - start < sizes.each().toNanos());
        return (double) (System.nanoTime() - start) / calls;
    }

    private void row(int size, double onCard, double onCpu) {
        print("  %8d %10.3f %10.3f %10.2f", size, onCard, onCpu, onCpu / onCard);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void print(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
        out.flush();
    }
}
