package jrmt.simulation;

import jrmt.data.Table;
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
        Table table = Absorption.of(report.series().table(), state.plan());
        if (table.rows() < 2) {
            report.warn(
                    "there is no absorption to report, since the first pulse has no light of its own: put the probe first");
            return;
        }
        report.table("absorption", table);
        Absorption.warnings(state.plan(), 1 - report.number("ground_population"))
                .forEach(warning -> report.warn("%s", warning));
    }
}
