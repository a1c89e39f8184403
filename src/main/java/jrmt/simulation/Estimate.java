package jrmt.simulation;

import jrmt.evolve.SpectralRange;
import jrmt.math.Stencil;
import jrmt.outer.Kernel;
import jrmt.outer.RadialGrid;
import jrmt.physics.Gauge;
import jrmt.physics.StateLabel;
import jrmt.plan.Numerics;
import jrmt.plan.Plan;

/**
 * What a run will take in one process on one thread, worked out without building anything large. The rates are those
 * of a shared server core, read off profiles of hydrogen and H2+. {@code bench --only estimates} tests them.
 *
 * @param slabBytes the outer region, over all ranks
 * @param firstRankBytes the inner region and the analysis
 */
public record Estimate(double seconds, double slabBytes, double firstRankBytes, long steps) {
    /** The JVM's start, its compilers and the output files; and what a photoelectron spectrum adds to those. */
    private static final double START_SECONDS = 1.5;

    private static final double SPECTRUM_START_SECONDS = 0.8;

    /**
     * One point of one channel in a sub-step, with a field along one axis. It lies between 1.6 ns, on an idle machine with
     * AVX-512, and 4.7 ns, on a busy one with AVX2.
     */
    private static final double POINT_SECONDS = 2.6e-9;

    /** A channel's edges, halos and calls cost as much as this many points. */
    static final double POINTS_PER_CHANNEL = 90;

    /** What each pair of couplings after the first, and each multipole, adds to the cost of a point. */
    private static final double COUPLING_COST = 0.4;

    private static final double SCALAR_SLOWDOWN = 30;

    /** Times the cube of an eigenproblem's rows. */
    private static final double EIGENPROBLEM_SECONDS = 2e-9;

    /** Times the square of a contracted basis's cusp waves. */
    private static final double CUSP_SECONDS = 6e-6;

    /** Sampling the dipole costs as much as this many sub-steps. */
    private static final double MOMENT_SUB_STEPS = 3;

    private static final double JVM_BYTES = 150e6;
    private static final double SNAPSHOT_BYTES = 4e6;

    /** The four Taylor arrays, and a copy for a checkpoint or the analysis. */
    private static final int WAVEFUNCTIONS = 5;

    /**
     * The CPU seconds of a run, by how ranks would share them.
     *
     * @param sharedAnalysis the hand-off and the final analysis, as far as the workers do them
     * @param meanPoints the outer points that are stepped, on average
     */
    record Parts(
            double start,
            double setUp,
            double inner,
            double outer,
            double sharedAnalysis,
            double leaderAnalysis,
            double subSteps,
            double meanPoints) {
        double seconds() {
            return start + setUp + inner + outer + sharedAnalysis + leaderAnalysis;
        }
    }

    public static Estimate of(Plan plan) {
        Model model = new Model(plan);
        TimeSteps steps = roughSteps(model);
        double functions = plan.radialFunctions();
        double rows = eigenproblemRows(plan);
        double waves = plan.numerics().waves().count();
        double firstRank = 16 * Workload.innerElements(model) * (plan.target().isAtom() ? waves / model.channels() : 1)
                + 64 * (rows * rows + functions * functions)
                + new AnalysisCost(model).bytes()
                + SNAPSHOT_BYTES * plan.numerics().snapshots().size();
        double slabs = 16.0 * WAVEFUNCTIONS * model.grid().points() * model.channels();
        return new Estimate(parts(model, steps).seconds(), slabs, firstRank, steps.totalSteps());
    }

    static Parts parts(Plan plan) {
        Model model = new Model(plan);
        return parts(model, roughSteps(model));
    }

    private static Parts parts(Model model, TimeSteps steps) {
        Numerics numerics = model.numerics();
        int points = model.grid().points();
        double speed = Workload.frontSpeed(model);
        double front = speed == 0 ? points : Workload.meanFront(0, speed, 0, points);
        double subSteps = (double) steps.totalSteps() * steps.scheme().order();
        double sampling = numerics.dipole() ? MOMENT_SUB_STEPS * steps.totalSteps() / steps.sampleSteps() : 0;
        double perPoint = POINT_SECONDS
                * (model.kernel() == Kernel.VECTOR ? 1 : SCALAR_SLOWDOWN)
                * model.channels()
                * (subSteps + sampling);
        AnalysisCost analysis = new AnalysisCost(model);
        return new Parts(
                START_SECONDS + (numerics.spectrum().isPresent() ? SPECTRUM_START_SECONDS : 0),
                setUpSeconds(model),
                perPoint * Workload.innerPoints(model),
                points == 0 ? 0 : perPoint * (front + POINTS_PER_CHANNEL) * pointCost(model, front),
                analysis.sharedSeconds(speed == 0 ? points : Math.min(points, speed)),
                analysis.leaderSeconds(),
                subSteps,
                front);
    }

    /** A point's cost over that in an atom with a field along z. A multipole is applied in all the lanes of a vector. */
    private static double pointCost(Model model, double front) {
        double couplings = 0;
        for (int channel = 0; channel < model.channels(); channel++) {
            couplings += model.outer().channels().couplings(channel).size();
        }
        double coupled = Math.min(1, RadialGrid.GRANULE * model.outer().coupledPoints() / Math.max(1, front));
        return 1
                + COUPLING_COST
                        * (Math.max(0, couplings / model.channels() / 2 - 1)
                                + coupled * model.outer().multipoles());
    }

    private static double eigenproblemRows(Plan plan) {
        boolean contracted = plan.innerOptions().contractionCut() > 0;
        return Workload.mixedBlockWaves(plan) * (contracted ? Workload.statesPerWave(plan) : plan.radialFunctions());
    }

    private static double setUpSeconds(Model model) {
        Plan plan = model.plan();
        double blocks = model.outer().channels().symmetries(plan.target()).size();
        double cusp = plan.innerOptions().contractionCut() > 0
                ? plan.numerics().waves().cusp()
                : 0;
        return CUSP_SECONDS * cusp * cusp
                + EIGENPROBLEM_SECONDS
                        * (Math.pow(eigenproblemRows(plan), 3) * Math.min(blocks, 2 + blocks / 3)
                                + Math.pow(plan.radialFunctions(), 3)
                                        * plan.numerics().waves().count());
    }

    /** The memory of a run in one process at its peak, the JVM's own included. */
    public double bytes() {
        return JVM_BYTES + heapBytes(1);
    }

    /** The heap of the rank that needs the most. */
    public double heapBytes(int ranks) {
        return ranks == 1 ? slabBytes + firstRankBytes : Math.max(firstRankBytes, slabBytes / (ranks - 1));
    }

    /** The steps that the run will choose, from a guess at its Hamiltonian's spectrum. */
    static TimeSteps roughSteps(Model model) {
        return TimeSteps.choose(model.plan(), roughRange(model));
    }

    /** The grid's band, the highest barrier and the field together. */
    private static SpectralRange roughRange(Model model) {
        Plan plan = model.plan();
        double waves = plan.numerics().waves().count();
        double barrier = Math.min(
                plan.numerics().waves().truncation().barrierCut(),
                0.5 * Math.pow(waves / model.grid().innerRadius(), 2));
        double band = 2.4
                        * Stencil.kinetic(0, model.grid().spacing())
                        * (plan.numerics().method() == Numerics.Method.GRID ? 1.3 : 1)
                + barrier;
        if (plan.gauge() == Gauge.LENGTH) {
            return new SpectralRange(0, band)
                    .widened(plan.laser().peakField() * plan.numerics().box().outerRadius());
        }
        double potential = plan.laser().peakPotential();
        return new SpectralRange(-depth(plan), band + potential * (0.6 * Math.sqrt(2 * band) + potential / 2));
    }

    /** How far the lowest state that is stepped lies below the initial one. */
    private static double depth(Plan plan) {
        int unstepped = Math.max(plan.target().coreCount(0), plan.innerOptions().frozenCount(0));
        return Math.max(
                0,
                plan.target().roughBinding(new StateLabel(1 + unstepped, 0, 0))
                        - plan.needs().binding());
    }
}
