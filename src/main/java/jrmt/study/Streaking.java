package jrmt.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import jrmt.physics.PowerSpectrum;

/**
 * The streaking delay t_S of a delay scan, from the fit Δp(τ) = −c A(τ + t_S) + const.
 *
 * <p>Δp is half the difference between the mean momenta of the electrons along the major axis and against it, in which
 * the terms of even order in A cancel. The factor c is a little under 1, since the XUV pulse samples A over its length.
 *
 * @param shifts Δp at each delay
 * @param fitted the fit at each delay
 */
@SuppressWarnings("ArrayRecordComponent")
record Streaking(double delay, double uncertainty, double factor, double[] shifts, double[] fitted) {
    private static final int FEWEST_DELAYS = 5;

    /** The line is taken out to this many of its standard deviations, beyond what the infrared field shifts it by. */
    private static final double LINE_WIDTHS = 4;

    private static final int GAUSS_NEWTON_STEPS = 8;
    private static final double SLOPE_STEP = 1e-3;

    /** Empty if there are too few delays, or the XUV pulse is too long to streak, so that its spectrum is narrower than a photon. */
    static Optional<Streaking> of(List<ScanRow> line, List<PumpProbe> pulses) {
        PumpProbe first = pulses.get(0);
        PowerSpectrum xuv = first.xuvSpectrum();
        if (line.size() < FEWEST_DELAYS
                || xuv.spread() < first.frequency() / 2
                || xuv.fieldCentre() <= first.binding()) {
            return Optional.empty();
        }
        double momentum = Math.sqrt(2 * (xuv.fieldCentre() - first.binding()));
        double reach =
                first.pulses().amplitude(first.infrared()) / first.frequency() + LINE_WIDTHS * xuv.spread() / momentum;
        double lowest = Math.max(momentum / 4, momentum - reach);
        double[] shifts = line.stream()
                .mapToDouble(row -> (mean(row, StackedSpectrum.FORWARD, lowest, momentum + reach)
                                - mean(row, StackedSpectrum.BACKWARD, lowest, momentum + reach))
                        / 2)
                .toArray();
        double[] ones = Arrays.stream(shifts).map(each -> 1).toArray();
        double delay = 0;
        for (int step = 1; ; step++) {
            double at = delay;
            LinearFit fit = new LinearFit(
                    shifts,
                    List.of(
                            pulses.stream()
                                    .mapToDouble(each -> -each.potential(each.delay() + at))
                                    .toArray(),
                            pulses.stream()
                                    .mapToDouble(each -> (each.potential(each.delay() + at - SLOPE_STEP)
                                                    - each.potential(each.delay() + at + SLOPE_STEP))
                                            / (2 * SLOPE_STEP))
                                    .toArray(),
                            ones));
            delay += Math.atan(first.frequency() * fit.parameter(1) / fit.parameter(0)) / first.frequency();
            if (step == GAUSS_NEWTON_STEPS) {
                return Optional.of(new Streaking(
                                delay,
                                fit.uncertainty(0, 1 / fit.parameter(0)),
                                fit.parameter(0),
                                shifts,
                                fit.fitted()))
                        .filter(found -> Double.isFinite(found.delay));
            }
        }
    }

    private static double mean(ScanRow row, StackedSpectrum direction, double from, double to) {
        Curve spectrum = row.curve(direction).orElseThrow();
        DoubleUnaryOperator inside = energy -> 2 * energy > from * from && 2 * energy < to * to ? 1 : 0;
        return spectrum.integral(energy -> inside.applyAsDouble(energy) * Math.sqrt(2 * energy))
                / spectrum.integral(inside);
    }
}
