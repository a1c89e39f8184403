package jrmt.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jrmt.data.Column;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.input.Keys;
import jrmt.math.Matrices;
import jrmt.observe.Emission;
import jrmt.observe.Harmonics;
import jrmt.observe.TopWaveLag;
import jrmt.physics.Polarisation;
import jrmt.plan.Plan;

/**
 * The harmonics of an average. The molecules and electrons at one place in one shot radiate one wave, so their amplitudes
 * add. Shots, and places in the focus, add as intensities.
 */
final class HarmonicSum {
    private final Experiment experiment;
    private final Map<String, Emission> shots = new LinkedHashMap<>();
    private final Map<String, Double> weights = new HashMap<>();

    HarmonicSum(Experiment experiment) {
        this.experiment = experiment;
    }

    void add(Experiment.Member member, Results run) {
        Plan plan = experiment.plan();
        if (plan.get(Keys.HARMONICS)) {
            Emission own = Harmonics.emission(
                    Objects.requireNonNull(run.tables().get("timeseries")),
                    experiment.laser(),
                    plan.needs().harmonicEnergy(),
                    run.scales().getOrDefault(TopWaveLag.SCALE, 0.0));
            double[][] toLaboratory = Matrices.times(experiment.emitted(), Matrices.transpose(member.turn()));
            shots.merge(
                    member.shot(),
                    own.times(Matrices.times(Frames.scaling(member.weight() / member.shotWeight()), toLaboratory)),
                    Emission::plus);
            weights.put(member.shot(), member.shotWeight());
        }
    }

    /** Over a focus, the phase is that on the axis of the far field. Over the carrier phase there is none. */
    Optional<Table> table() {
        Polarisation plane = experiment.laser().plane();
        return shots.entrySet().stream()
                .map(shot -> shot.getValue().times(Frames.scaling(weight(shot.getKey()))))
                .reduce(Emission::plus)
                .map(onAxis -> {
                    List<Column> columns = new ArrayList<>(onAxis.table(plane).columns());
                    List<Column> intensities = columns.stream()
                            .filter(column -> !column.name().matches("order|energy|phase"))
                            .toList();
                    intensities.forEach(column -> Arrays.fill(column.values(), 0));
                    shots.forEach((shot, emission) -> {
                        Table table = emission.table(plane);
                        intensities.forEach(column -> Matrices.addScaled(
                                column.values(), weight(shot), table.values(column.name()), 0, table.rows()));
                    });
                    columns.removeIf(
                            column -> column.name().equals("phase") && experiment.has(AverageRequest.Over.CEP));
                    return new Table(columns);
                });
    }

    private double weight(String shot) {
        return weights.getOrDefault(shot, 0.0);
    }
}
