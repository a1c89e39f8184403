package jrmt.simulation;

import jrmt.data.Table;
import jrmt.observe.Harmonics;
import jrmt.observe.TopWaveLag;
import jrmt.physics.Gauge;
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
        Table spectrum = Harmonics.of(samples, plan.laser(), plan.needs().harmonicEnergy(), TopWaveLag.of(plan));
        report.table("harmonics", spectrum);
        report.map(
                "time_frequency",
                Harmonics.timeFrequency(samples, plan.laser(), plan.needs().harmonicEnergy()));
        double cutOff = 3.17 * plan.laser().ponderomotiveEnergy() - state.zeroOfEnergy();
        if (plan.target().coreStates().isEmpty()) {
            compareForms(report, spectrum, cutOff / plan.laser().frequency());
        }
    }

    /** The velocity is the form that the numerics affect least, so the other two are held to it. */
    private void compareForms(Report report, Table spectrum, double cutOffOrder) {
        int dipole = highestDisagreement(spectrum, "dipole", cutOffOrder);
        if (dipole > 0) {
            report.warn(
                    "the dipole form of the harmonic spectrum differs from the velocity form as high as order %d, since"
                            + " electrons far out weigh on it: use another form, or raise numerics.partial_waves",
                    dipole);
        }
        int acceleration = highestDisagreement(spectrum, "acceleration", cutOffOrder);
        if (acceleration > 0) {
            report.warn(
                    "the acceleration form of the harmonic spectrum differs from the velocity form as high as order %d: %s",
                    acceleration,
                    state.plan().gauge() == Gauge.VELOCITY
                            ? "a weak low order is a small difference of forces, so use the velocity form there, or"
                                    + " raise numerics.accuracy"
                            : "raise numerics.partial_waves, or use the velocity gauge");
        }
    }

    /** The highest odd order below the cut-off at which a form is a tenth off the velocity form, or 0. */
    private static int highestDisagreement(Table spectrum, String form, double cutOffOrder) {
        double[] orders = spectrum.values("order");
        int highest = 0;
        for (int order = 1; order < cutOffOrder; order += 2) {
            double velocity = around(order, orders, spectrum.values("velocity"));
            double error = Math.abs(around(order, orders, spectrum.values(form)) - velocity);
            highest = error > 0.1 * velocity ? order : highest;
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
