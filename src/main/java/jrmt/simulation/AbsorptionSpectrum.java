package jrmt.simulation;

import jrmt.observe.Absorption;

/** The light that the electron takes from the first pulse, from the time series of the {@link FieldResponse}. */
final class AbsorptionSpectrum implements Observable {
    private final RankState state;

    AbsorptionSpectrum(RankState state) {
        this.state = state;
    }

    @Override
    public boolean isWanted() {
        return state.numerics().absorption();
    }

    @Override
    public void report(Report report) {
        report.table("absorption", Absorption.of(report.series().table(), state.plan()));
        Absorption.warnings(state.plan(), 1 - report.number("ground_population"))
                .forEach(warning -> report.warn("%s", warning));
    }
}
