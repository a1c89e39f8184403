package jrmt.simulation;

import jrmt.evolve.SpectralRange;
import jrmt.input.Keys;
import jrmt.math.Stencil;
import jrmt.outer.Kernel;
import jrmt.physics.Gauge;
import jrmt.plan.Plan;

/**
 * What a run will take in one process on one thread, worked out without building anything large. The rates are those
 * of a server core with AVX2.
 *
 * @param bytes the memory in use at the peak, the JVM's own included
 */
public record Estimate(double seconds, double bytes, long steps) {
    private static final double START_SECONDS = 1.5;
    private static final double POINT_SECONDS = 4.5e-9;
    private static final double SCALAR_SLOWDOWN = 15;
    private static final double EIGENPROBLEM_SECONDS = 2e-9;
    private static final double SWEEP_SECONDS = 6e-9;
    private static final double JVM_BYTES = 150e6;

    /** The four Taylor arrays, and a copy for a checkpoint or the analysis. */
    private static final int WAVEFUNCTIONS = 5;

    public static Estimate of(Plan plan) {
        Model model = new Model(plan);
        Clock clock = Clock.choose(plan, roughRange(model));
        int points = model.grid().points();
        double speed = Workload.frontSpeed(model);
        double front = speed == 0 ? points : Workload.meanFront(0, speed, 0, points);
        double perPoint = POINT_SECONDS * (model.kernel() == Kernel.VECTOR ? 1 : SCALAR_SLOWDOWN);
        double sideways = plan.axes().size() == 1 ? 1 : 0.7 + 0.3 * plan.axes().size();
        double work = (sideways * front + Workload.innerPoints(model)) * model.channels();
        double seconds =
                START_SECONDS + work * clock.totalSteps() * clock.scheme().order() * perPoint;
        double rows = Workload.mixedBlockWaves(plan) * (plan.get(Keys.KNOTS).size() + plan.get(Keys.SPLINE_ORDER));
        double blocks =
                (double) model.outer().channels().symmetries(plan.target()).size();
        seconds += EIGENPROBLEM_SECONDS * rows * rows * rows * Math.min(blocks, 2 + blocks / 3);
        double energies = plan.find(Keys.ENERGY_POINTS).orElse(0);
        double near = Math.min(points, model.outer().coupledPoints());
        seconds += SWEEP_SECONDS * energies * model.channels() * (Math.min(points, 2 * front) + 10 * near);
        double bytes = JVM_BYTES
                + 16.0 * WAVEFUNCTIONS * points * model.channels()
                + 16 * Workload.innerElements(model) * (plan.target().isAtom() ? 0.2 : 1)
                + 64 * rows * rows
                + energies * (100.0 * model.channels() + 6000);
        return new Estimate(seconds, bytes, clock.totalSteps());
    }

    /** The grid's band, the highest barrier and the field together. */
    private static SpectralRange roughRange(Model model) {
        Plan plan = model.plan();
        double waves = plan.get(Keys.PARTIAL_WAVES);
        double barrier = Math.min(
                plan.get(Keys.ENERGY_CUT), 0.5 * Math.pow(waves / model.grid().innerRadius(), 2));
        double band =
                2.4 * Stencil.kinetic(0, model.grid().spacing()) * (plan.is(Keys.METHOD, "grid") ? 1.3 : 1) + barrier;
        if (plan.gauge() == Gauge.LENGTH) {
            return new SpectralRange(0, band).widened(plan.laser().peakField() * plan.get(Keys.OUTER_RADIUS));
        }
        double potential = plan.laser().peakPotential();
        return new SpectralRange(0, band + potential * (0.6 * Math.sqrt(2 * band) + potential / 2));
    }
}
