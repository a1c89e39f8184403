package jrmt.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jrmt.data.RunFailure;
import jrmt.data.Table;
import jrmt.input.Keys;
import jrmt.plan.Plan;

/** What a run's own numbers say against it. */
final class Checks {
    /** A stable run gains less norm than this. The paper's join keeps the norm only as well as it is resolved. */
    private static final double GROWTH = 1e-6;

    private static final double SURFACE_GROWTH = 1e-2;

    /** Far from the nuclei the top wave fills without harm. Past this share, yields were seen to be off by 1e-3. */
    private static final double TOP_WAVE = 0.018;

    private static final double SPECTRUM_AREA = 3e-3;

    private Checks() {}

    /** Stops a run whose norm grows. */
    static void norm(Plan plan, TimeSeries series, double stableStep) {
        double total = series.last("norm") + series.last("absorbed");
        boolean surface = plan.is(Keys.JOIN, "surface");
        if (total <= 1 + (surface ? SURFACE_GROWTH : GROWTH)) {
            return;
        }
        double step = plan.find(Keys.TIME_STEP).orElse(stableStep);
        String cure = surface && step <= stableStep
                ? "the surface join is unstable in this field; set numerics.join = \"blended\""
                : text(
                        "set numerics.time_step to %.3g or less",
                        0.98 * Math.min(stableStep, step > stableStep ? step : 0.7 * step));
        throw new RunFailure(text("the norm grew to %.8g at t = %.5g: %s", total, series.last("time"), cure));
    }

    static List<String> warnings(Plan plan, TimeSeries series, Findings findings, boolean reachedWall) {
        List<String> warnings = new ArrayList<>();
        double tolerance = plan.needs().tolerance();
        double moved = Math.max(1e-14, Math.max(findings.number("yield"), 1 - series.last("ground_population")));
        double topWave = peak(series, "top_wave") / moved;
        if (topWave > (plan.needs().high() ? TOP_WAVE / 3 : TOP_WAVE)) {
            warnings.add(text(
                    "the top partial wave held %.2g of what left the initial state: raise numerics.partial_waves",
                    topWave));
        }
        double topM = peak(series, "top_m") / moved;
        if (topM > 10 * tolerance) {
            warnings.add(text("the highest m held %.2g of what left the initial state: raise numerics.max_m", topM));
        }
        double roughness = findings.number("stencil_error") * findings.number("continuum") / moved;
        if (roughness > tolerance) {
            warnings.add(text(
                    "the grid is too coarse for the electrons made, and gets their energy wrong by %.2g:"
                            + " lower numerics.grid_spacing",
                    findings.number("stencil_error")));
        }
        double eaten = findings.number("absorbed") / Math.max(1e-14, findings.number("yield"));
        if (plan.get(Keys.PHOTOELECTRONS) && eaten > tolerance) {
            warnings.add(text(
                    "the absorber took %.2g of the electrons before the pulse ended, and the spectrum lacks them:"
                            + " raise numerics.outer_radius",
                    eaten));
        }
        double missing =
                plan.get(Keys.PHOTOELECTRONS) ? findings.number("continuum") - findings.number("electrons/area") : 0;
        if (Math.abs(missing) > SPECTRUM_AREA * findings.number("yield") + 1e-16) {
            warnings.add(text(
                    "the spectrum's area is off the yield by %.2g of it, and so is the angular distribution:"
                            + " raise output.max_energy or output.energy_points",
                    -missing / findings.number("yield")));
        }
        if (Math.abs(findings.number("damped")) > tolerance * moved + 1e-12) {
            warnings.add(
                    text("the steps changed the norm by %.2g: lower numerics.time_step", -findings.number("damped")));
        }
        if (reachedWall) {
            warnings.add("electrons reached the end of the box, where no absorber takes them, and were reflected:"
                    + " raise numerics.outer_radius or numerics.absorber_width");
        }
        return warnings;
    }

    /** Warns of the orders up to the cut-off at which the dipole or the velocity form is a tenth off the acceleration. */
    static List<String> harmonics(Table spectrum, double cutOffOrder) {
        double[] orders = spectrum.values("order");
        int highest = 0;
        for (int order = 1; order < cutOffOrder; order += 2) {
            int middle = order;
            ToDoubleFunction<String> power = form -> IntStream.range(0, orders.length)
                    .filter(i -> Math.abs(orders[i] - middle) < 1)
                    .mapToDouble(i -> spectrum.values(form)[i])
                    .sum();
            double exact = power.applyAsDouble("acceleration");
            double error = Math.max(
                    Math.abs(power.applyAsDouble("dipole") - exact), Math.abs(power.applyAsDouble("velocity") - exact));
            highest = error > 0.1 * exact ? order : highest;
        }
        return highest == 0
                ? List.of()
                : List.of(text(
                        "the three forms of the harmonic spectrum differ as high as order %d, since electrons far out"
                                + " weigh on the dipole: use the acceleration form, or raise numerics.outer_radius and numerics.partial_waves",
                        highest));
    }

    private static double peak(TimeSeries series, String name) {
        return Arrays.stream(series.column(name)).max().orElse(0);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
