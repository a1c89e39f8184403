package jrmt.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jrmt.physics.PowerSpectrum;

/**
 * One sideband of a RABBITT trace, from the fit S(τ) = S0 [1 + contrast · cos(2ωτ + phase)] to its electrons at all angles.
 * With enough delays, S0 may also drift and bend, as the overlap of the pulses makes it.
 *
 * @param order the number of infrared photons whose energy it has
 * @param energy the electrons' mean energy
 * @param beat the frequency that fits best if it is left free, over ω; NaN if the delays span less than one beat
 */
@SuppressWarnings("ArrayRecordComponent")
record Sideband(
        int order, double energy, double phase, double uncertainty, double contrast, double beat, double[] signal) {
    private static final int FEWEST_DELAYS = 5;
    private static final int FEWEST_FOR_DRIFT = 8;
    private static final int HIGHEST_ORDER = 400;

    /** A harmonic counts down to this share of the strongest one's power. */
    private static final double FAINTEST = 1e-3;

    /** At a sideband, the XUV's own power is below this share of that of either neighbour. */
    private static final double GAP = 0.05;

    /** The signal is summed over this share of a photon on either side. */
    private static final double HALF_WIDTH = 0.35;

    /** The free frequency is looked for between ω and 3ω, in these steps. */
    private static final double BEAT_STEP = 0.002;

    /** The sidebands that lie in the continuum between two harmonics of the XUV. */
    static List<Sideband> of(List<ScanRow> line, List<PumpProbe> pulses) {
        PumpProbe first = pulses.get(0);
        PowerSpectrum xuv = first.xuvSpectrum();
        double omega = first.frequency();
        double threshold = first.binding() + Math.pow(first.pulses().amplitude(first.infrared()) / (2 * omega), 2);
        double[] phases =
                pulses.stream().mapToDouble(each -> omega * each.delay()).toArray();
        List<Sideband> sidebands = new ArrayList<>();
        for (int order = 2; line.size() >= FEWEST_DELAYS && order < HIGHEST_ORDER; order += 2) {
            double centre = order * omega - threshold;
            double neighbours = Math.min(xuv.share((order - 1) * omega), xuv.share((order + 1) * omega));
            if (centre > HALF_WIDTH * omega && neighbours > FAINTEST && xuv.share(order * omega) < GAP * neighbours) {
                DoubleUnaryOperator inside =
                        energy -> Math.max(0, Math.min(1, 10 * (HALF_WIDTH - Math.abs(energy - centre) / omega)));
                List<Curve> spectra = line.stream()
                        .map(row -> row.curve(StackedSpectrum.PHOTOELECTRONS).orElseThrow())
                        .toList();
                double[] signal = spectra.stream()
                        .mapToDouble(each -> each.integral(inside))
                        .toArray();
                double sum = Arrays.stream(signal).sum();
                if (sum > 0) {
                    sidebands.add(fitted(
                            order,
                            spectra.stream()
                                            .mapToDouble(each ->
                                                    each.integral(energy -> energy * inside.applyAsDouble(energy)))
                                            .sum()
                                    / sum,
                            phases,
                            signal));
                }
            }
        }
        return sidebands;
    }

    /** The phases are ωτ. */
    private static Sideband fitted(int order, double energy, double[] phases, double[] signal) {
        LinearFit fit = fit(phases, signal, 2);
        double cos = fit.parameter(0);
        double sin = fit.parameter(1);
        double square = cos * cos + sin * sin;
        DoubleSummaryStatistics span = Arrays.stream(phases).summaryStatistics();
        double beat = span.getMax() - span.getMin() < 0.8 * Math.PI
                ? Double.NaN
                : IntStream.rangeClosed(0, (int) (2 / BEAT_STEP))
                        .mapToObj(i -> 1 + i * BEAT_STEP)
                        .min(Comparator.comparingDouble(
                                each -> fit(phases, signal, each).scatter()))
                        .orElseThrow();
        return new Sideband(
                order,
                energy,
                Math.atan2(-sin, cos),
                fit.uncertainty(-sin / square, cos / square),
                Math.sqrt(square) / fit.parameter(2),
                beat,
                signal);
    }

    private static LinearFit fit(double[] phases, double[] signal, double beat) {
        double middle = Arrays.stream(phases).average().orElseThrow();
        DoubleSummaryStatistics span = Arrays.stream(phases).summaryStatistics();
        List<DoubleUnaryOperator> functions =
                new ArrayList<>(List.of(x -> Math.cos(beat * x), x -> Math.sin(beat * x), x -> 1));
        // Over a single beat, a parabola could stand in for the cosine.
        if (phases.length >= FEWEST_FOR_DRIFT && span.getMax() - span.getMin() > 1.5 * Math.PI) {
            functions.addAll(List.of(x -> x - middle, x -> (x - middle) * (x - middle)));
        }
        return new LinearFit(
                signal,
                functions.stream()
                        .map(function -> Arrays.stream(phases).map(function).toArray())
                        .toList());
    }
}
