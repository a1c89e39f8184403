package jrmt.simulation;

import java.util.Arrays;
import jrmt.plan.Needs;
import jrmt.plan.Numerics;

/** Warns where a run's own numbers show that a setting was too coarse. */
final class AccuracyChecks implements Observable {
    /** Far from the nuclei the top wave fills without harm. Past this share, yields were seen to be off by 1e-3. */
    private static final double TOP_WAVE = 0.018;

    /** A turning field fills it with electrons that never come back. There, yields were off by 1e-3 at twice this share. */
    private static final double TOP_WAVE_TURNING = 0.036;

    private final RankState state;

    AccuracyChecks(RankState state) {
        this.state = state;
    }

    @Override
    public void report(Report report) {
        Needs needs = state.plan().needs();
        double tolerance = needs.tolerance();
        double moved =
                Math.max(1e-14, Math.max(report.number("ionization_yield"), 1 - report.number("ground_population")));
        double topWave = peak(report, "top_wave") / moved;
        if (topWave
                > (state.plan().laser().turns()
                                        && state.plan().numerics().spectrum().isEmpty()
                                ? TOP_WAVE_TURNING
                                : TOP_WAVE)
                        * Math.sqrt(tolerance / 1e-3)) {
            report.warn(
                    "the top partial wave held %.2g of what left the initial state: raise numerics.partial_waves",
                    topWave);
        }
        double topM = peak(report, "top_m") / moved;
        if (topM > 10 * tolerance) {
            Numerics.Waves waves = state.numerics().waves();
            report.warn(
                    waves.maxPolarNodes() < waves.count() - 1
                            ? "the last m that is kept held %.2g of what left the initial state: raise numerics.max_polar_nodes"
                            : "the highest m held %.2g of what left the initial state: raise numerics.max_m",
                    topM);
        }
        if (report.number("stencil_error") * report.number("continuum") / moved > tolerance) {
            report.warn(
                    "the grid is too coarse for the electrons made, and gets their energy wrong by %.2g:"
                            + " lower numerics.grid_spacing",
                    report.number("stencil_error"));
        }
        if (Math.abs(report.number("damped")) > tolerance * moved + 1e-12) {
            report.warn("the steps changed the norm by %.2g: lower numerics.time_step", -report.number("damped"));
        }
        if (state.leader().reachedWall()) {
            report.warn(
                    state.numerics().handOff().isPresent()
                            ? "electrons reached the end of the box between two hand-offs, and were reflected: raise output.max_energy"
                            : "electrons reached the end of the box, where no absorber takes them, and were reflected:"
                                    + " raise numerics.outer_radius or numerics.absorber_width");
        }
    }

    private static double peak(Report report, String name) {
        return Arrays.stream(report.series().column(name)).max().orElse(0);
    }
}
