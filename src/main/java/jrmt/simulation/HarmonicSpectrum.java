package jrmt.simulation;

import jrmt.data.Table;
import jrmt.observe.Harmonics;
import jrmt.plan.Plan;

/** The light that the electron emits, from the time series of the {@link FieldResponse}. */
final class HarmonicSpectrum implements Observable {
    private final RankState state;

    HarmonicSpectrum(RankState state) {
        this.state = state;
    }

    @Override
    public boolean isWanted() {
        return state.numerics().harmonics();
    }

    @Override
    public void report(Report report) {
        Plan plan = state.plan();
        Table samples = report.series().table();
        Table spectrum = Harmonics.of(samples, plan.laser(), plan.needs().harmonicEnergy());
        report.table("harmonics", spectrum);
        report.map(
                "time_frequency",
                Harmonics.timeFrequency(samples, plan.laser(), plan.needs().harmonicEnergy()));
        double cutOff = 3.17 * plan.laser().ponderomotiveEnergy() - state.zeroOfEnergy();
        int highest = highestDisagreement(spectrum, cutOff / plan.laser().frequency());
        if (highest > 0 && plan.target().coreStates().isEmpty()) {
            report.warn(
                    "the three forms of the harmonic spectrum differ as high as order %d, since electrons far out weigh"
                            + " on the dipole: use the acceleration form, or raise numerics.outer_radius and"
                            + " numerics.partial_waves",
                    highest);
        }
    }

    /** The highest odd order below the cut-off at which the dipole or the velocity form is a tenth off, or 0. */
    private static int highestDisagreement(Table spectrum, double cutOffOrder) {
        double[] orders = spectrum.values("order");
        int highest = 0;
        for (int order = 1; order < cutOffOrder; order += 2) {
            double exact = around(order, orders, spectrum.values("acceleration"));
            double error = Math.max(
                    Math.abs(around(order, orders, spectrum.values("dipole")) - exact),
                    Math.abs(around(order, orders, spectrum.values("velocity")) - exact));
            highest = error > 0.1 * exact ? order : highest;
        }
        return highest;
    }

    private static double around(int order, double[] orders, double[] power) {
        double sum = 0;
        for (int i = 0; i < orders.length && orders[i] < order + 1; i++) {
            sum += orders[i] > order - 1 ? power[i] : 0;
        }
        return sum;
    }
}
