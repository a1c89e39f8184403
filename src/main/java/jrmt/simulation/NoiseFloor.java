package jrmt.simulation;

import java.util.Arrays;
import jrmt.plan.Plan;

/** The levels below which the yield and the photoelectron spectrum are numerical noise. */
final class NoiseFloor implements Observable {
    /** A result counts as a signal if it is this many times the noise that is expected. */
    private static final double MARGIN = 5;

    /** The share of the Rydberg population that the quadrature of the continuum misplaces. */
    private static final double QUADRATURE = 1e-5;

    /** The squared rounding error of an amplitude near 1, in one step. */
    private static final double ROUNDING = 1e-30;

    /** A population may pass 1 by this much from rounding alone. */
    private static final double ROUNDED_POPULATION = 1e-9;

    /** The top of a spectrum is flat if its last twentieth has this share of the twentieth before. */
    private static final double FLAT = 0.6;

    /** Such a top is taken for noise if it lies this far below the spectrum's peak. */
    private static final double NOISE_DEPTH = 1e-8;

    private final RankState state;

    NoiseFloor(RankState state) {
        this.state = state;
    }

    @Override
    public void report(Report report) {
        Plan plan = state.plan();
        double impurity = state.leader().preparation().impurity();
        double ripple = plan.needs().rippleRate(state.steps().timeStep())
                * plan.field().light().length();
        double rydberg = report.number("rydberg_population");
        double noise = impurity + ripple + ROUNDING * (double) state.step();
        // The Rydberg population is a difference from 1, and below this it is rounding itself.
        double floor = MARGIN * (noise + (rydberg > 1e-10 ? QUADRATURE * rydberg : 0));
        report.number("yield_floor", floor);
        if (report.number("ionization_yield") < floor) {
            report.number("ionization_yield", floor);
            report.warn(
                    "the yield is below the %.2g that this run can tell from zero: ionization_yield is only an upper"
                            + " bound, and any photoelectron spectrum is noise",
                    floor);
        } else if (MARGIN * impurity > plan.needs().tolerance() * report.number("ionization_yield")) {
            report.warn(
                    "the yield is near enough to yield_floor that it may be off by %.1g of itself: raise pulse.intensity, or numerics.accuracy",
                    floor / report.number("ionization_yield"));
        }
        if (Math.abs(report.number("ground_population") - 1) < ROUNDED_POPULATION) {
            report.number("ground_population", Math.min(1, report.number("ground_population")));
        }
        report.find("photoelectrons").ifPresent(spectrum -> {
            double level = MARGIN * Math.max(impurity / plan.needs().binding(), flatTop(spectrum.values("dP_dE")));
            report.number("spectrum_floor", level);
        });
    }

    /**
     * A true spectrum falls steeply past its cut-off. Where one has stopped falling, far below its peak, it shows the
     * errors of the steps and of the scattering states, and their level is returned. Otherwise it is 0.
     */
    private static double flatTop(double[] spectrum) {
        int band = Math.max(1, spectrum.length / 20);
        double last = mean(spectrum, spectrum.length - band, spectrum.length);
        double before = mean(spectrum, spectrum.length - 2 * band, spectrum.length - band);
        boolean deep = last < NOISE_DEPTH * Arrays.stream(spectrum).max().orElse(0);
        return deep && last >= FLAT * before ? last : 0;
    }

    private static double mean(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).average().orElse(0);
    }
}
