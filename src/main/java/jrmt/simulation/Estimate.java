package jrmt.simulation;

import jrmt.evolve.SpectralRange;
import jrmt.math.Stencil;
import jrmt.outer.Kernel;
import jrmt.physics.Gauge;
import jrmt.plan.Numerics;
import jrmt.plan.Plan;

/**
 * What a run will take in one process on one thread, worked out without building anything large. The rates are those
 * of a server core with AVX2.
 *
 * @param slabBytes the outer region, over all ranks
 * @param firstRankBytes the inner region and the analysis
 */
public record Estimate(double seconds, double slabBytes, double firstRankBytes, long steps) {
    private static final double START_SECONDS = 2.3;
    private static final double POINT_SECONDS = 8e-9;
    private static final double SCALAR_SLOWDOWN = 15;
    private static final double EIGENPROBLEM_SECONDS = 2.5e-9;
    private static final double SWEEP_SECONDS = 3e-9;
    private static final double MOMENT_SUB_STEPS = 4;
    private static final double JVM_BYTES = 150e6;
    private static final double SNAPSHOT_BYTES = 4e6;

    /** The four Taylor arrays, and a copy for a checkpoint or the analysis. */
    private static final int WAVEFUNCTIONS = 5;

    public static Estimate of(Plan plan) {
        Model model = new Model(plan);
        TimeSteps steps = roughSteps(model);
        int points = model.grid().points();
        double speed = Workload.frontSpeed(model);
        double front = speed == 0 ? points : Workload.meanFront(0, speed, 0, points);
        double perPoint = POINT_SECONDS * (model.kernel() == Kernel.VECTOR ? 1 : SCALAR_SLOWDOWN);
        double sideways = plan.axes().size() == 1 ? 1 : 0.7 + 0.3 * plan.axes().size();
        double moments = plan.numerics().dipole() ? MOMENT_SUB_STEPS / steps.sampleSteps() : 0;
        double work = (sideways * front + Workload.innerPoints(model)) * model.channels();
        double seconds =
                START_SECONDS + work * steps.totalSteps() * (steps.scheme().order() + moments) * perPoint;
        double functions = plan.radialFunctions();
        double rows = Workload.mixedBlockWaves(plan) * functions;
        double blocks = model.outer().channels().symmetries(plan.target()).size();
        double waves = plan.numerics().waves().count();
        seconds += EIGENPROBLEM_SECONDS
                * (Math.pow(rows, 3) * Math.min(blocks, 2 + blocks / 3) + Math.pow(functions, 3) * waves);
        double energies =
                plan.numerics().spectrum().map(Numerics.Spectrum::points).orElse(0);
        double near = Math.min(points, model.outer().coupledPoints());
        seconds += SWEEP_SECONDS * energies * model.channels() * (Math.min(points, 2 * front) + 30 * near);
        double firstRank = 16 * Workload.innerElements(model) * (plan.target().isAtom() ? waves / model.channels() : 1)
                + 64 * (rows * rows + functions * functions)
                + energies * (100.0 * model.channels() + 6000)
                + SNAPSHOT_BYTES * plan.numerics().snapshots().size();
        return new Estimate(seconds, 16.0 * WAVEFUNCTIONS * points * model.channels(), firstRank, steps.totalSteps());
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
                plan.numerics().waves().truncation().energyCut(),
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
        return new SpectralRange(0, band + potential * (0.6 * Math.sqrt(2 * band) + potential / 2));
    }
}
