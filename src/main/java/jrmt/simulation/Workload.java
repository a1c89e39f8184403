package jrmt.simulation;

import jrmt.physics.Channel;
import jrmt.plan.Numerics;
import jrmt.plan.Plan;

/** The work in a sub-step, counted in outer points of one channel. */
final class Workload {
    /** One point costs as much as this many elements of an inner matrix. */
    private static final double ELEMENTS_PER_POINT = 6;

    /** The mixed gauge has six more matrices for each wave, and summing their sources costs as much as three. */
    private static final double MIXED_GAUGE_MATRICES = 9;

    /** The centrifugal barrier lifts about this many states over the energy cut for each unit of l. */
    private static final double STATES_LOST_PER_WAVE = 0.4;

    private Workload() {}

    /** About how many states one wave has in the inner basis, on average over the waves that reach it. */
    static double statesPerWave(Plan plan) {
        return statesOfWave(plan, Math.min(reach(plan), plan.numerics().waves().count()) / 2);
    }

    private static double statesOfWave(Plan plan, double l) {
        if (plan.numerics().method() == Numerics.Method.GRID) {
            return plan.numerics().box().grid().innerRadius()
                    / plan.numerics().box().grid().spacing();
        }
        return Math.max(8, 3 + reach(plan) / Math.PI - STATES_LOST_PER_WAVE * l);
    }

    /** The highest l that an electron at the basis's energy cut can have inside the inner radius. */
    private static double reach(Plan plan) {
        double contraction = plan.innerOptions().contractionCut();
        double cut = contraction > 0
                ? contraction
                : plan.numerics().waves().truncation().energyCut();
        return Math.sqrt(2 * cut) * plan.numerics().box().grid().innerRadius();
    }

    /** The waves in one of a molecule's mixed blocks. */
    static double mixedBlockWaves(Plan plan) {
        return plan.numerics().waves().mixed() / (plan.target().has(1) ? 1.0 : 2.0);
    }

    /** The matrix elements that the inner region reads in a sub-step. */
    static double innerElements(Model model) {
        Plan plan = model.plan();
        int mixed = plan.numerics().waves().mixed();
        double forCore = plan.innerOptions().gaugeRadius() > 0 ? MIXED_GAUGE_MATRICES : 0;
        double elements = 0;
        for (int channel = 0; channel < model.channels(); channel++) {
            Channel wave = model.outer().channels().get(channel);
            double states = statesOfWave(plan, wave.l());
            int couplings = model.outer().channels().couplings(channel).size();
            double partners = wave.l() < mixed
                    ? couplings / 2.0 * mixedBlockWaves(plan) * (mixed - wave.absM()) / mixed
                    : couplings + forCore + 3.0 * model.outer().multipoles();
            elements += model.outer().reachesInside(wave) ? states * (states * partners + 30) : 0;
        }
        return elements;
    }

    /** The work of the inner region, as outer points of all the channels. */
    static double innerPoints(Model model) {
        return innerElements(model) / ELEMENTS_PER_POINT / model.channels();
    }

    /** The mean number of active points from a share of the run to its end, if the front keeps a speed. */
    static double meanFront(double front, double pointsPerRun, double from, int points) {
        double free = Math.min(1 - from, Math.max(0, points - front) / Math.max(pointsPerRun, 1e-9));
        return from >= 1 ? front : (free * (front + pointsPerRun * free / 2) + (1 - from - free) * points) / (1 - from);
    }

    /** The share of a run's work that is done at a share of its steps. */
    static double progress(Model model, double innerPoints, int front, double elapsed) {
        int points = model.grid().points();
        double speed = frontSpeed(model);
        double start = Math.max(0, front - speed * elapsed);
        double rising = speed > 0 ? Math.min(elapsed, (front - start) / speed) : 0;
        double done = elapsed * (innerPoints + front) - rising * (front - start) / 2;
        double left = (1 - elapsed) * (innerPoints + meanFront(front, speed, elapsed, points));
        return done / (done + left);
    }

    /** The points that the front would pass in the whole run. It is 0 when the whole box is active from the start. */
    static double frontSpeed(Model model) {
        Plan plan = model.plan();
        if (plan.numerics().box().windowThreshold() == 0) {
            return 0;
        }
        double duration = plan.field().duration() + plan.numerics().steps().afterPulse();
        return 0.7
                * Math.sqrt(2 * plan.needs().spectrumEnergy())
                * duration
                / model.grid().spacing();
    }
}
