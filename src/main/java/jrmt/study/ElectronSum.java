package jrmt.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.math.Matrices;
import jrmt.physics.Polarisation;
import org.hipparchus.util.MathArrays;

/** The photoelectron distributions of an average, which add as probabilities. All its runs share their energies and angles. */
final class ElectronSum {
    private static final List<String> TABLES = List.of("photoelectrons", "angular_distribution", "anisotropy");
    private static final List<String> MAPS = List.of("momentum_map", "projected_map", "energy_angle");

    private final Experiment experiment;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, Field2D> maps = new LinkedHashMap<>();
    private final AxialDistribution axial = new AxialDistribution();

    ElectronSum(Experiment experiment) {
        this.experiment = experiment;
    }

    void add(double weight, Results run, Polarisation plane) {
        Table spectrum = run.tables().get("photoelectrons");
        if (spectrum == null) {
            return;
        }
        for (String name : TABLES) {
            Optional.ofNullable(run.tables().get(name)).ifPresent(table -> {
                Table sum = tables.computeIfAbsent(
                        name,
                        absent ->
                                WeightedSum.blank(table, table.columns().get(0).values()));
                for (Column column : table.columns().subList(1, table.columns().size())) {
                    // It is β times dP/dE that adds.
                    Matrices.addScaled(
                            sum.values(column.name()),
                            weight,
                            name.equals("anisotropy")
                                    ? MathArrays.ebeMultiply(column.values(), spectrum.values("dP_dE"))
                                    : column.values());
                }
            });
        }
        for (String name : MAPS) {
            Optional.ofNullable(run.maps().get(name)).ifPresent(map -> {
                Field2D sum = maps.computeIfAbsent(
                        name,
                        absent -> with(
                                map,
                                new double[map.values().length][map.columns().values().length]));
                IntStream.range(0, map.values().length)
                        .forEach(row -> Matrices.addScaled(sum.values()[row], weight, map.values()[row]));
            });
        }
        if (experiment.isAxial()) {
            axial.add(weight, run.amplitudes().orElseThrow(), plane);
        }
    }

    private static Field2D with(Field2D map, double[][] values) {
        return new Field2D(map.rows(), map.columns(), map.unit(), values);
    }

    Map<String, Table> tables() {
        Map<String, Table> finished = new LinkedHashMap<>();
        tables.forEach((name, table) -> finished.put(
                name,
                new Table(table.columns().stream()
                        .map(column -> new Column(column.name(), column.unit(), finished(table, column)))
                        .toList())));
        return finished;
    }

    private double[] finished(Table table, Column column) {
        double[] values = column.values();
        if (column.name().equals("dP_dOmega")) {
            return halfTurned(experiment.isAxial() ? axial.byAngle(table.values("angle")) : values);
        }
        if (!column.name().startsWith("beta")) {
            return values;
        }
        double[] spectrum = Objects.requireNonNull(tables.get("photoelectrons")).values("dP_dE");
        boolean cancels = experiment.isInverted() && column.name().matches("beta[13]");
        return IntStream.range(0, values.length)
                .mapToDouble(i -> spectrum[i] > 0 && !cancels ? values[i] / spectrum[i] : 0)
                .toArray();
    }

    /** The mean of a function of the angle and of its inversion, if each run stands for both. */
    private double[] halfTurned(double[] ring) {
        return experiment.isInverted()
                ? IntStream.range(0, ring.length)
                        .mapToDouble(i -> (ring[i] + ring[(i + ring.length / 2) % ring.length]) / 2)
                        .toArray()
                : ring;
    }

    Map<String, Field2D> maps() {
        Map<String, Field2D> finished = new LinkedHashMap<>();
        maps.forEach((name, map) -> {
            if (name.equals("energy_angle")) {
                double[][] values = experiment.isAxial()
                        ? axial.byEnergyAndAngle(
                                map.rows().values(), map.columns().values())
                        : map.values();
                finished.put(
                        name,
                        with(map, Arrays.stream(values).map(this::halfTurned).toArray(double[][]::new)));
            } else {
                finished.put(
                        name,
                        with(
                                map,
                                inverted(
                                        experiment.isAxial()
                                                ? axial.map(map.columns().values(), name.equals("projected_map"))
                                                : map.values())));
            }
        });
        return finished;
    }

    private double[][] inverted(double[][] square) {
        int last = square.length - 1;
        return !experiment.isInverted()
                ? square
                : IntStream.rangeClosed(0, last)
                        .mapToObj(row -> IntStream.rangeClosed(0, last)
                                .mapToDouble(column -> (square[row][column] + square[last - row][last - column]) / 2)
                                .toArray())
                        .toArray(double[][]::new);
    }
}
