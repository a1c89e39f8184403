package jrmt.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import jrmt.input.Input;
import jrmt.input.Units;
import jrmt.math.Cholesky;
import jrmt.math.Matrices;
import jrmt.physics.Atom;
import jrmt.physics.StateLabel;
import jrmt.plan.Plan;

/**
 * Fits the parameters of the model targets that are jrmt's own, by Gauss and Newton in the logarithms of binding
 * energies, and prints them for {@code BuiltInTarget}. The active level is weighted so that it comes out exactly.
 *
 * <p>The atoms' ionization energies and electron affinities are those of the Blue Obelisk Data Repository, release 10.
 * Their inner shells are those of XrayDB 4.4.7, averaged over the fine structure. N2 and O2 have the adiabatic values
 * of NIST's Computational Chemistry Comparison and Benchmark Database, as ASE 3.22 lists them, and H2 that of the NIST
 * Chemistry WebBook.
 */
public final class ModelFit {
    private static final double ACTIVE_WEIGHT = 300;
    private static final double DIFFERENCE = 1e-3;

    /** The method converges so fast that the step after one this small would not show in six digits. */
    private static final double SETTLED = 1e-4;

    /** A measured binding energy in eV. */
    record Level(String label, double electronVolts) {}

    /**
     * One fit.
     *
     * @param charge that of one centre
     * @param separation 0 for an atom
     * @param form makes a1 to a6 of the free parameters
     * @param levels the active one first
     */
    record Model(
            String name,
            double charge,
            double separation,
            List<Double> start,
            Function<double[], double[]> form,
            List<Level> levels) {}

    static final List<Model> MODELS = List.of(
            new Model(
                    "Kr",
                    1,
                    0,
                    List.of(25.0, 4.0, 1.0),
                    x -> new double[] {x[0], x[1], 0, 0, 35 - x[0], x[2]},
                    List.of(
                            new Level("4p", 13.9996),
                            new Level("4s", 27.5),
                            new Level("3d", 94.3),
                            new Level("3p", 217.0),
                            new Level("2p", 1695.9))),
            new Model(
                    "Xe",
                    1,
                    0,
                    List.of(35.0, 4.0, 1.2),
                    x -> new double[] {x[0], x[1], 0, 0, 53 - x[0], x[2]},
                    List.of(
                            new Level("5p", 12.1298),
                            new Level("5s", 23.3),
                            new Level("4d", 68.3),
                            new Level("4p", 145.9),
                            new Level("3d", 681.4))),
            new Model(
                    "H-",
                    0,
                    0,
                    List.of(0.9),
                    x -> new double[] {1, x[0], 0, 0, 0, 0},
                    List.of(new Level("1s", 0.7542))),
            new Model(
                    "F-",
                    0,
                    0,
                    List.of(1.8),
                    x -> new double[] {9, x[0], 0, 0, 0, 0},
                    List.of(new Level("2p", 3.4012))),
            new Model(
                    "H2",
                    0.5,
                    1.4,
                    List.of(2.0),
                    x -> new double[] {0.5, x[0], 0, 0, 0, 0},
                    List.of(new Level("1sσg", 15.426))),
            new Model("N2", 0.5, 2.075, List.of(13.53), ModelFit::valence, List.of(new Level("2sσg", 15.58))),
            new Model("O2", 0.5, 2.283, List.of(15.555), ModelFit::valence, List.of(new Level("3dπg", 12.07))));

    private ModelFit() {}

    /**
     * A well whose depth is fitted, around a repulsion that stands in for the 1s shell. The shape is chosen, not fitted:
     * it binds the valence orbitals of N2 and nothing below them, with 2σg, 2σu and 1πu under 3σg, and 1πg above it.
     */
    private static double[] valence(double[] free) {
        return new double[] {-10, 3, free[0], 1.8, 0, 0};
    }

    /** Fits the named models, or all. */
    public static void main(String[] names) {
        for (Model model : MODELS) {
            if (names.length == 0 || List.of(names).contains(model.name())) {
                double[] parameters = fit(model);
                double[] bindings = bindings(model, parameters);
                System.out.println(model.name() + ": " + text(parameters, "%.6g"));
                for (int i = 0; i < bindings.length; i++) {
                    Level level = model.levels().get(i);
                    System.out.printf(
                            Locale.ROOT,
                            "    %s %.4f eV, measured %.4f%n",
                            level.label(),
                            bindings[i],
                            level.electronVolts());
                }
            }
        }
    }

    static double[] fit(Model model) {
        double[] free = model.start().stream().mapToDouble(Double::doubleValue).toArray();
        for (double change = 1; change > SETTLED; ) {
            double[] residuals = residuals(model, free);
            double[][] slopes = new double[free.length][];
            for (int i = 0; i < free.length; i++) {
                double[] moved = free.clone();
                moved[i] *= 1 + DIFFERENCE;
                slopes[i] = residuals(model, moved);
                Matrices.addScaled(slopes[i], -1, residuals);
                Matrices.scale(slopes[i], 1 / DIFFERENCE);
            }
            Cholesky normal = new Cholesky(Matrices.times(slopes, Matrices.transpose(slopes)));
            double[][] step = normal.backward(
                    normal.forward(Matrices.transpose(new double[][] {Matrices.times(slopes, residuals)})));
            change = Arrays.stream(step)
                    .mapToDouble(row -> Math.abs(row[0]))
                    .max()
                    .orElseThrow();
            for (int i = 0; i < free.length; i++) {
                free[i] *= 1 - step[i][0] * Math.min(1, 0.1 / change);
            }
        }
        return model.form().apply(free);
    }

    private static double[] residuals(Model model, double[] free) {
        double[] residuals = bindings(model, model.form().apply(free));
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = (i == 0 ? ACTIVE_WEIGHT : 1)
                    * Math.log(residuals[i] / model.levels().get(i).electronVolts());
        }
        return residuals;
    }

    /** In eV. An atom's levels come from Numerov's method, and a molecule's from the solver's own bound states. */
    private static double[] bindings(Model model, double[] parameters) {
        if (model.separation() == 0) {
            Atom atom = Atom.model(model.charge(), parameters, List.of());
            return model.levels().stream()
                    .map(level -> StateLabel.parse(level.label(), atom).orElseThrow())
                    .mapToDouble(label -> Units.HARTREE_EV * atom.roughBinding(label))
                    .toArray();
        }
        String input = "[target]\ncharges = [" + model.charge() + ", " + model.charge() + "]\nseparation = "
                + model.separation() + "\nmodel_potential = [" + text(parameters, "%.15g") + "]\n";
        return Levels.of(Plan.ofTarget(Input.parse(input))).stream()
                .filter(found -> found.label().equals(model.levels().get(0).label()))
                .mapToDouble(found -> -Units.HARTREE_EV * found.energy())
                .toArray();
    }

    private static String text(double[] values, String format) {
        return Arrays.stream(values)
                .mapToObj(value -> value == 0 ? "0" : String.format(Locale.ROOT, format, value))
                .collect(Collectors.joining(", "));
    }
}
