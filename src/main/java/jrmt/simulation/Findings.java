package jrmt.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jrmt.data.BoundLevel;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.Population;
import jrmt.data.Table;
import jrmt.math.ComplexVector;
import jrmt.observe.FinalState;
import jrmt.observe.MomentumPlane;
import jrmt.observe.Photoelectrons;
import jrmt.observe.Snapshot;
import jrmt.physics.StateLabel;
import jrmt.physics.Target;

/** What was read off the wavefunction at single moments. It is held as named arrays, so that a checkpoint keeps it. */
final class Findings {
    private static final String PREFIX = "found/";
    private static final int NUMBERS_PER_STATE = 5;

    private final Map<String, double[]> arrays = new TreeMap<>();
    private final Saved found = new Saved(arrays);

    private void put(String name, double... values) {
        arrays.put(PREFIX + name, values);
    }

    private double[] get(String name) {
        return found.get(PREFIX + name);
    }

    /**
     * The yield, 1 minus all bound states, is summed from the other side: the continuum in the box and what has left it.
     * So it keeps its digits however small it is.
     */
    void addFinalState(FinalState state, double norm, double absorbed) {
        double damped = 1 - norm - absorbed;
        put("yield", Math.max(0, state.continuum() + absorbed));
        put("absorbed", absorbed);
        put("damped", damped);
        put("stencil_error", state.stencilError());
        put("continuum", state.continuum());
        put(
                "bound",
                state.named().stream()
                        .flatMapToDouble(share -> Arrays.stream(new double[] {
                            share.label().n(), share.label().l(), share.label().m(), share.energy(), share.probability()
                        }))
                        .toArray());
    }

    void addElectrons(Photoelectrons electrons, MomentumPlane plane) {
        put("electrons/energy", electrons.energies());
        put("electrons/spectrum", electrons.spectrum());
        put("electrons/area", electrons.area());
        put("electrons/angular", plane.angularDistribution());
        put("electrons/momenta", plane.mapAxis());
        put("electrons/map", plane.map());
    }

    void addSnapshot(int number, double time, Snapshot snapshot) {
        String name = "snapshot_" + number + "/";
        ComplexVector alongZ = snapshot.alongZ();
        put(name + "time", time);
        put(name + "z", snapshot.z());
        put(name + "real", alongZ.re());
        put(name + "imaginary", alongZ.im());
        put(name + "axis", snapshot.mapAxis());
        put(name + "map", snapshot.map());
    }

    /** One of yield, continuum, absorbed, damped, stencil_error and electrons/area, as they were at the end of the pulse. */
    double number(String name) {
        return get(name)[0];
    }

    List<Population> populations(Target target) {
        Map<String, Population> byLabel = new LinkedHashMap<>();
        double[] bound = get("bound");
        for (int at = 0; at < bound.length; at += NUMBERS_PER_STATE) {
            StateLabel label = new StateLabel((int) bound[at], (int) bound[at + 1], (int) bound[at + 2]);
            BoundLevel level = new BoundLevel(label.text(target), label.m(), bound[at + 3]);
            byLabel.merge(
                    level.label(),
                    new Population(level, bound[at + 4]),
                    (one, other) -> new Population(level, one.probability() + other.probability()));
        }
        List<Population> populations = new ArrayList<>(byLabel.values());
        populations.sort(
                Comparator.comparingDouble(population -> population.level().energy()));
        return populations;
    }

    /** Adds the spectra and the snapshots to a run's tables and maps, and returns the times of the snapshots. */
    List<Double> addTo(Map<String, Table> tables, Map<String, Field2D> maps) {
        if (found.has(PREFIX + "electrons/energy")) {
            double[] angular = get("electrons/angular");
            double[] angles = new double[angular.length];
            Arrays.setAll(angles, i -> 360.0 * i / angles.length);
            tables.put(
                    "photoelectrons",
                    new Table(List.of(
                            new Column("energy", "hartree", get("electrons/energy")),
                            new Column("dP_dE", "1/hartree", get("electrons/spectrum")))));
            tables.put(
                    "angular_distribution",
                    new Table(
                            List.of(new Column("angle", "degree", angles), new Column("dP_dOmega", "1/sr", angular))));
            double[] momenta = get("electrons/momenta");
            maps.put(
                    "momentum_map",
                    square(
                            new Column("p_minor", "a.u.", momenta),
                            new Column("p_major", "a.u.", momenta),
                            "a.u.",
                            get("electrons/map")));
        }
        List<Double> times = new ArrayList<>();
        while (found.has(PREFIX + "snapshot_" + times.size() + "/time")) {
            String name = "snapshot_" + times.size() + "/";
            ComplexVector values = new ComplexVector(get(name + "real"), get(name + "imaginary"));
            double[] density = new double[values.size()];
            Arrays.setAll(density, values::square);
            tables.put(
                    "wavefunction_" + times.size(),
                    new Table(List.of(
                            new Column("z", "bohr", get(name + "z")),
                            new Column("real", "bohr^-3/2", values.re()),
                            new Column("imaginary", "bohr^-3/2", values.im()),
                            new Column("density", "bohr^-3", density))));
            double[] axis = get(name + "axis");
            maps.put(
                    "density_" + times.size(),
                    square(new Column("x", "bohr", axis), new Column("z", "bohr", axis), "bohr^-3", get(name + "map")));
            times.add(number(name + "time"));
        }
        return times;
    }

    private static Field2D square(Column rows, Column columns, String unit, double[] flat) {
        int size = rows.values().length;
        double[][] values = new double[size][];
        Arrays.setAll(values, row -> Arrays.copyOfRange(flat, row * size, (row + 1) * size));
        return new Field2D(rows, columns, unit, values);
    }

    void save(Map<String, double[]> into) {
        into.putAll(arrays);
    }

    void restore(Saved saved) {
        arrays.clear();
        saved.arrays().forEach((name, values) -> {
            if (name.startsWith(PREFIX)) {
                arrays.put(name, values);
            }
        });
    }
}
