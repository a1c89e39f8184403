package jrmt.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jrmt.evolve.SpectralRange;
import jrmt.evolve.TaylorScheme;
import jrmt.input.Input;
import jrmt.physics.Gauge;
import jrmt.plan.Needs;
import jrmt.plan.Numerics;
import jrmt.plan.Plan;

/**
 * The steps of a run. The pulse ends on a step, and both it and the run end on a sample, so that a run which is
 * extended later has the time series of one that never stopped.
 */
record TimeSteps(TaylorScheme scheme, double timeStep, long sampleSteps, long pulseSteps, long totalSteps) {
    private static final List<String> WEIGHTS = List.of("plain", "stretched", "wide");
    private static final double ROUNDING = 1e-6;

    /** A run shorter than this many plain steps gains nothing from the fitted weights, and keeps its norm better. */
    private static final int SHORT_RUN = 1500;

    /** The error that the steps may build up over a run at the top of the main electrons, in tolerances. Few are so fast. */
    private static final int MAIN_ALLOWANCE = 3;

    /** The same at the top of a spectrum, which lies beyond its last electrons. */
    private static final int TOP_ALLOWANCE = 30;

    /** Harmonics are sampled at this share of the longest interval that resolves the highest, so that nothing folds back. */
    private static final double SHARE_OF_NYQUIST = 0.7;

    /** Otherwise there are enough samples for a smooth figure. */
    private static final int SAMPLES_PER_CYCLE = 24;

    private static final int LEAST_SAMPLES = 100;

    private static final int MAX_SAMPLES = 20_000;

    /** Takes the scheme that does the most time per term, unless the input fixes the scheme or the step. */
    static TimeSteps choose(Plan plan, SpectralRange range) {
        TaylorScheme best = TaylorScheme.plain(8);
        double pace = 0;
        for (TaylorScheme scheme : candidates(plan, range)) {
            if (longestStep(plan, scheme, range) / scheme.order() > pace) {
                pace = longestStep(plan, scheme, range) / scheme.order();
                best = scheme;
            }
        }
        double step = plan.numerics().steps().length().orElse(pace * best.order());
        long sampleSteps = Math.max(1, (long) (sampleInterval(plan) / step + ROUNDING));
        long pulseSteps =
                sampleSteps * (long) Math.max(1, Math.ceil(plan.field().duration() / (step * sampleSteps) - ROUNDING));
        return of(plan, best, sampleSteps, pulseSteps);
    }

    private static TimeSteps of(Plan plan, TaylorScheme scheme, long sampleSteps, long pulseSteps) {
        double timeStep = plan.field().duration() / pulseSteps;
        long laterSamples =
                (long) Math.ceil(plan.numerics().steps().afterPulse() / (timeStep * sampleSteps) - ROUNDING);
        return new TimeSteps(scheme, timeStep, sampleSteps, pulseSteps, pulseSteps + laterSamples * sampleSteps);
    }

    private static List<TaylorScheme> candidates(Plan plan, SpectralRange range) {
        Optional<Integer> order = plan.numerics().steps().order();
        Optional<String> weights = plan.numerics().steps().weights();
        if (order.isPresent()
                || weights.isPresent()
                || plan.numerics().steps().length().isPresent()) {
            return List.of(TaylorScheme.named(weights.orElse("plain"), order.orElse(8)));
        }
        List<TaylorScheme> schemes = new ArrayList<>(List.of(TaylorScheme.plain(8), TaylorScheme.plain(12)));
        if (plan.field().duration() > SHORT_RUN * schemes.get(0).stableStep(range)
                && !plan.numerics().basis().surfaceJoin()) {
            schemes.addAll(List.of(TaylorScheme.STRETCHED, TaylorScheme.WIDE));
        }
        return schemes;
    }

    /** The step must be stable, follow the field, and carry the electrons that matter without damping them. */
    private static double longestStep(Plan plan, TaylorScheme scheme, SpectralRange range) {
        Needs needs = plan.needs();
        double duration = plan.field().duration();
        double open = plan.openRadius();
        double tilt = plan.gauge() == Gauge.LENGTH ? plan.laser().peakField() : 0;
        double main = needs.mainEnergy() + tilt * Math.min(open, needs.boundRadius());
        double step = Math.min(
                scheme.stableStep(range), scheme.accurateStep(main, duration, MAIN_ALLOWANCE * needs.tolerance()));
        if (needs.spectra()) {
            double fastest = needs.fastestEnergy(plan.topEnergy());
            // With a hand-off the fastest electrons are stepped only while they cross the box.
            double crossing =
                    plan.numerics().handOff().isEmpty() ? duration : 2 * open / Math.sqrt(2 * plan.topEnergy());
            step = Math.min(
                    step,
                    scheme.accurateStep(
                            fastest + tilt * open / 2,
                            Math.min(duration, crossing),
                            TOP_ALLOWANCE * needs.tolerance()));
        }
        if (plan.numerics().dipole()) {
            step = Math.min(step, sampleInterval(plan));
        }
        return Math.min(step, needs.fieldStep());
    }

    private static double sampleInterval(Plan plan) {
        double period = 2 * Math.PI / plan.laser().topFrequency();
        double duration = plan.field().duration();
        double usual = plan.numerics().dipole()
                ? SHARE_OF_NYQUIST * Math.PI / plan.needs().harmonicEnergy()
                : Math.max(duration / MAX_SAMPLES, Math.min(period / SAMPLES_PER_CYCLE, duration / LEAST_SAMPLES));
        return Math.min(duration, plan.numerics().steps().sampleInterval().orElse(usual));
    }

    /** What another rank, or a checkpoint, needs to make the same ones. */
    double[] pack() {
        return new double[] {WEIGHTS.indexOf(scheme.name()), scheme.order(), (double) sampleSteps, (double) pulseSteps};
    }

    static TimeSteps unpack(Plan plan, double[] packed) {
        return of(plan, TaylorScheme.named(WEIGHTS.get((int) packed[0]), (int) packed[1]), (long) packed[2], (long)
                packed[3]);
    }

    Input writtenInto(Input settings) {
        return Numerics.withSteps(settings, timeStep, scheme.order(), scheme.name(), sampleSteps * timeStep);
    }

    double time(long step) {
        return step * timeStep;
    }

    /** The step nearest to a time within the run. */
    long stepAt(double time) {
        return Math.min(totalSteps, Math.round(time / timeStep));
    }
}
