package jrmt.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.Table;
import jrmt.math.ComplexVector;
import jrmt.observe.SpatialCut;

/** The wavefunction along z, and its density in a plane, at the times that the input lists. */
final class Snapshots implements Observable {
    private static final String PREFIX = "found/snapshot_";

    private final RankState state;
    private final List<Double> times;
    private final SavedState taken = new SavedState(new LinkedHashMap<>());

    Snapshots(RankState state) {
        this.state = state;
        times = state.numerics().snapshots();
    }

    @Override
    public boolean isWanted() {
        return !times.isEmpty();
    }

    @Override
    public boolean isDue(long step) {
        return times.stream().anyMatch(time -> state.steps().stepAt(time) == step);
    }

    @Override
    public double act() {
        SpatialCut cut = new SpatialCut(
                state.model().outer(), state.share().front(), state.numerics().kernel());
        state.inner()
                .ifPresent(region ->
                        cut.add(cut.inside(region.preparation().bound().basis(), region.coefficients(), state.team())));
        state.ranks().gather(cut.outside(state.outerValues(), state.team())).forEach(cut::add);
        for (int number = 0; state.isLeader() && number < times.size(); number++) {
            if (state.steps().stepAt(times.get(number)) == state.step()) {
                taken.put(number + "/time", state.time());
                taken.put(number + "/z", cut.z());
                taken.put(number + "/real", cut.alongZ().re());
                taken.put(number + "/imaginary", cut.alongZ().im());
                taken.put(number + "/axis", cut.mapAxis());
                taken.put(number + "/map", cut.map());
            }
        }
        return 1;
    }

    @Override
    public void save(SavedState saved) {
        saved.putAll(PREFIX, taken.arrays());
    }

    @Override
    public void restore(SavedState saved) {
        taken.arrays().clear();
        taken.arrays().putAll(saved.under(PREFIX));
    }

    @Override
    public void report(Report report) {
        for (int number = 0; taken.has(number + "/time"); number++) {
            ComplexVector values = new ComplexVector(taken.get(number + "/real"), taken.get(number + "/imaginary"));
            double[] density = new double[values.size()];
            Arrays.setAll(density, values::square);
            report.table(
                    "wavefunction_" + number,
                    new Table(List.of(
                            new Column("z", "bohr", taken.get(number + "/z")),
                            new Column("real", "bohr^-3/2", values.re()),
                            new Column("imaginary", "bohr^-3/2", values.im()),
                            new Column("density", "bohr^-3", density))));
            double[] axis = taken.get(number + "/axis");
            report.map(
                    "density_" + number,
                    Field2D.ofRows(
                            new Column("x", "bohr", axis),
                            new Column("z", "bohr", axis),
                            "bohr^-3",
                            taken.get(number + "/map")));
            report.snapshotAt(taken.get(number + "/time")[0]);
        }
    }
}
