package jrmt.simulation;

import java.util.Optional;
import jrmt.physics.Field;

/**
 * The ionization rate Γ in a static field. Once the field is on, the electron is in a resonance, whose overlap with the
 * initial state decays as P(t) ∝ exp(-Γt). So Γ is minus the slope of ln P, fitted by least squares while the field is
 * constant. The weight sin⁶ makes the fit blind to the beats with whatever the ramp has excited.
 */
final class StaticRate implements Observable {
    /** Below this population, states that live longer than the resonance take over. */
    private static final double LEAST_POPULATION = 1e-10;

    /** Rounding changes the norm at about this rate. */
    private static final double RATE_FLOOR = 3e-15;

    private static final int LEAST_SAMPLES = 12;

    private final RankState state;
    private final Optional<Field.Interval> plateau;

    StaticRate(RankState state) {
        this.state = state;
        plateau = state.plan().laser().plateau();
    }

    @Override
    public boolean isWanted() {
        return plateau.isPresent();
    }

    @Override
    public void report(Report report) {
        double[] times = report.series().column("time");
        double[] populations = report.series().column("ground_population");
        int from = 0;
        while (from < times.length && times[from] < plateau.orElseThrow().start()) {
            from++;
        }
        int to = from;
        while (to < times.length && times[to] <= plateau.orElseThrow().end() && populations[to] > LEAST_POPULATION) {
            to++;
        }
        if (to - from < LEAST_SAMPLES) {
            report.warn(
                    "there is no ionization_rate, since the initial state is seen in only %d samples of the constant field:"
                            + " if it decays that fast, shorten pulse.ramp_duration, and else lower output.sample_interval",
                    to - from);
            return;
        }
        double rate = rate(times, populations, from, to);
        int third = (to - from) / 3;
        double early = rate(times, populations, from, to - third);
        double late = rate(times, populations, from + third, to);
        double tolerance = state.plan().needs().tolerance();
        report.number("ionization_rate", Math.max(0, rate));
        if (rate < RATE_FLOOR / tolerance && Math.abs(late - early) < RATE_FLOOR / tolerance) {
            report.warn("ionization_rate is too small to measure: rounding errors alone give %.0e", RATE_FLOOR);
        } else if (Math.abs(late - early) > 2 * tolerance * rate) {
            report.warn(
                    "the decay is not one exponential, for its rate goes from %.4g to %.4g: raise pulse.ramp_duration, or"
                            + " start from a state that the field does not mix with a neighbour",
                    early, late);
        }
    }

    private static double rate(double[] times, double[] populations, int from, int to) {
        double middle = (times[from] + times[to - 1]) / 2;
        double slope = 0;
        double spread = 0;
        for (int i = from; i < to; i++) {
            double weight = Math.pow(Math.sin(Math.PI * (i - from + 1) / (to - from + 1)), 6);
            slope += weight * (times[i] - middle) * Math.log(populations[i] / populations[from]);
            spread += weight * (times[i] - middle) * (times[i] - middle);
        }
        return -slope / spread;
    }
}
