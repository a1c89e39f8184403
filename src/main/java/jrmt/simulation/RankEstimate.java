package jrmt.simulation;

import java.util.Comparator;
import java.util.stream.IntStream;
import jrmt.input.Keys;
import jrmt.outer.Halo;
import jrmt.outer.RadialGrid;
import jrmt.plan.Plan;
import org.apiguardian.api.API;

/**
 * A projection of a whole job on R ranks of t threads over native MPI, from the one-thread {@link Estimate}. The ranks go
 * through each sub-step together, so one takes
 *
 * <pre>
 * max(slab, inner) + exchange,        slab = [ outer / (R - 1) + edges ] m / s(t)
 * </pre>
 *
 * where m is what a slab loses by reading from memory, and s(t) is what t threads gain. The set-up and a part of the analysis stay on rank 0. Every rank is taken to have whole
 * cores, each with the memory bandwidth that one core had alone. All times are wall seconds.
 *
 * @param slabs what a slab spends on its steps
 * @param waitForInner what the slabs wait for rank 0 during the steps
 * @param inner what rank 0 spends on its steps, meanwhile
 * @param oneCore the time of one process on one thread
 */
@API(status = API.Status.INTERNAL)
public record RankEstimate(
        int ranks,
        int threads,
        double setUp,
        double slabs,
        double waitForInner,
        double exchanges,
        double analysis,
        double checkpoints,
        double inner,
        double oneCore,
        double leaderBytes,
        double workerBytes) {
    /**
     * One process on one thread keeps its rows in the cache through a whole step. A slab must stop for its halos after each
     * sub-step, so one that outgrows the cache reads them from memory, which the tool RankCosts measured to be this much slower.
     */
    private static final double FROM_MEMORY = 1.65;

    /** About a core's share of the caches, and the bytes of one point of one channel in the four copies that a step uses. */
    private static final double CACHE_BYTES = 4e6;

    private static final int POINT_BYTES = 64;

    /** One exchange of a channel's halo with one neighbour, as bench measures it through shared memory. */
    private static final double HALO_SECONDS = 0.035e-6;

    /** Assumed, not measured: the latency of an interconnect, and a byte's time at 100 Gbit/s. */
    private static final double LATENCY_SECONDS = 3e-6;

    private static final double BYTE_SECONDS = 0.08e-9;

    /** Two threads were measured to be 1.75 times as fast as one. More are assumed to keep that share. */
    private static final double THREAD_EFFICIENCY = 0.875;

    /** No layout with more threads is advised, since they would reach across memory controllers. */
    private static final int MOST_THREADS = 16;

    /** Assumed: what one rank hashes and writes in a second, and what the file system takes from all together. */
    private static final double RANK_BYTES_PER_SECOND = 2e8;

    private static final double FILE_SYSTEM_BYTES_PER_SECOND = 1e9;

    /** What it takes to start MPI, beyond the start of one process. */
    private static final double MPI_START_SECONDS = 1;

    /** While the wave spreads, the slabs reach 0 to 6 % beyond it, and the points beyond are not stepped. */
    private static final double IDLE_REACH = 1.03;

    /**
     * Projects one layout.
     *
     * @throws InputException if the box has no room for so many slabs
     */
    public static RankEstimate of(Plan plan, int ranks, int threads) {
        return new FixedCosts(plan).on(ranks, threads);
    }

    /** The quickest way to divide some cores into equal ranks. */
    public static RankEstimate best(Plan plan, int cores) {
        FixedCosts costs = new FixedCosts(plan);
        return IntStream.rangeClosed(1, Math.min(cores, MOST_THREADS))
                .filter(threads -> cores % threads == 0)
                .mapToObj(threads -> costs.on(Math.min(cores / threads, Layout.mostRanks(costs.model.grid())), threads))
                .min(Comparator.comparingDouble(RankEstimate::seconds))
                .orElseThrow();
    }

    public double seconds() {
        return setUp + slabs + waitForInner + exchanges + analysis + checkpoints;
    }

    /** The time on one core, over the time that all the cores are held. */
    public double efficiency() {
        return oneCore / (seconds() * ranks * threads);
    }

    /** What does not depend on the layout. */
    private static final class FixedCosts {
        private final Plan plan;
        private final Model model;
        private final Estimate whole;
        private final Estimate.Parts parts;
        private final FileSizes files;

        FixedCosts(Plan plan) {
            this.plan = plan;
            model = new Model(plan);
            whole = Estimate.of(plan);
            parts = Estimate.parts(plan);
            files = FileSizes.of(plan);
        }

        RankEstimate on(int ranks, int threads) {
            Layout.requireRoom(model.grid(), ranks);
            double gain = threads == 1 ? 1 : THREAD_EFFICIENCY * threads;
            int workers = Math.max(1, ranks - 1);
            double inner = parts.inner() / gain;
            double slab = (ranks == 1 && threads == 1 ? parts.outer() : slabSeconds(workers, threads)) / gain;
            double wait = ranks == 1 ? inner : Math.max(0, inner - slab);
            double exchanges = ranks == 1 ? 0 : parts.subSteps() * exchangeSeconds(Math.min(2, workers));
            double analysis = parts.sharedAnalysis() / (workers * gain) + parts.leaderAnalysis();
            double saves = 1 + Math.floor((slab + wait + exchanges + analysis) / plan.get(Keys.CHECKPOINT_EVERY));
            double jvm = whole.bytes() - whole.heapBytes(1);
            return new RankEstimate(
                    ranks,
                    threads,
                    parts.start() + parts.setUp() + (ranks == 1 ? 0 : MPI_START_SECONDS),
                    slab,
                    wait,
                    exchanges,
                    analysis,
                    saves * checkpointSeconds(workers),
                    inner,
                    whole.seconds(),
                    ranks == 1 ? whole.bytes() : jvm + whole.firstRankBytes(),
                    ranks == 1 ? 0 : jvm + whole.slabBytes() / workers + new AnalysisCost(model).workerBytes(workers));
        }

        /** The longest slab has half a granule more than the mean. */
        private double slabSeconds(int workers, int threads) {
            double mean = parts.meanPoints();
            double points = workers == 1 ? mean : IDLE_REACH * mean / workers + RadialGrid.GRANULE / 2.0;
            double uncached = Math.max(
                    0,
                    1
                            - threads
                                    * CACHE_BYTES
                                    / (POINT_BYTES * (points + Estimate.POINTS_PER_CHANNEL) * model.channels()));
            return parts.outer()
                    * (points + Estimate.POINTS_PER_CHANNEL)
                    / (mean + Estimate.POINTS_PER_CHANNEL)
                    * (1 + (FROM_MEMORY - 1) * uncached);
        }

        private double exchangeSeconds(int neighbours) {
            double bytes = (double) Double.BYTES * Halo.length(model.channels());
            return LATENCY_SECONDS + neighbours * (HALO_SECONDS * model.channels() + BYTE_SECONDS * bytes);
        }

        /** The slabs write side by side, and rank 0 then writes all that is not the wavefunction. */
        private double checkpointSeconds(int workers) {
            double slabBytes = 2.0 * Double.BYTES * model.grid().points() * model.channels();
            return slabBytes / Math.min(workers * RANK_BYTES_PER_SECOND, FILE_SYSTEM_BYTES_PER_SECOND)
                    + (files.checkpointBytes() - slabBytes) / RANK_BYTES_PER_SECOND;
        }
    }
}
