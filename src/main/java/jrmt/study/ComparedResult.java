package jrmt.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jrmt.data.Column;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.data.Table;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * A result that gets an error bar: a number, or a spectrum. A spectrum's value is its area, and the distance between
 * two is the area between their curves.
 *
 * @param allowance how many times the wanted accuracy its relative error may be; infinity if it is only reported
 */
record ComparedResult(String name, double allowance, Function<Results, Table> curve) {
    /** Below this, differences between probabilities are rounding. */
    static final double ROUNDING = 1e-13;

    private static final double SPECTRUM_ALLOWANCE = 10;
    private static final int STATES = 5;

    /** A harmonic spectrum has four points to a fringe, which straight lines would miss by more than its error. */
    private static final int POINTS = 8;

    /** What is worth following in a run like this one. */
    static List<ComparedResult> of(Results results) {
        List<ComparedResult> all = new ArrayList<>();
        for (String name : List.of("ground_energy", "ground_population", "ionization_yield", "inner_population")) {
            boolean counts = name.equals("ground_population") || name.equals("ionization_yield");
            all.add(number(
                    name,
                    counts ? 1 : Double.POSITIVE_INFINITY,
                    run -> run.summary().getOrDefault(name, Double.NaN)));
        }
        if (results.summary().containsKey("ionization_rate")) {
            all.add(number("ionization_rate", 1, run -> run.summary().getOrDefault("ionization_rate", Double.NaN)));
        }
        results.populations().stream()
                .filter(state -> state.probability() > 1e3 * ROUNDING)
                .sorted(Comparator.comparingDouble(Population::probability).reversed())
                .limit(STATES)
                .map(state -> state.level().label())
                .forEach(label ->
                        all.add(number("state " + label, Double.POSITIVE_INFINITY, run -> population(run, label))));
        if (results.tables().containsKey("photoelectrons")) {
            all.add(new ComparedResult(
                    "photoelectrons", SPECTRUM_ALLOWANCE, run -> curve(run, "photoelectrons", "dP_dE", 0)));
        }
        if (results.tables().containsKey("harmonics")) {
            double plateau = results.scales().getOrDefault("ionization_potential", 0.0);
            all.add(new ComparedResult(
                    "harmonics", SPECTRUM_ALLOWANCE, run -> curve(run, "harmonics", "acceleration", plateau)));
        }
        if (results.tables().containsKey("absorption")) {
            all.add(new ComparedResult(
                    "absorption", SPECTRUM_ALLOWANCE, run -> curve(run, "absorption", "cross_section", 0)));
        }
        return all;
    }

    /** The photoelectrons' distribution over the angle in the plane of polarisation. */
    static ComparedResult angles() {
        return new ComparedResult("angular_distribution", SPECTRUM_ALLOWANCE, run -> {
            Table table = Objects.requireNonNull(run.tables().get("angular_distribution"));
            return table(
                    Arrays.stream(table.values("angle")).map(Math::toRadians).toArray(), table.values("dP_dOmega"));
        });
    }

    private static ComparedResult number(String name, double allowance, ToDoubleFunction<Results> value) {
        return new ComparedResult(
                name, allowance, run -> table(new double[] {0}, new double[] {value.applyAsDouble(run)}));
    }

    private static double population(Results results, String label) {
        return results.populations().stream()
                .filter(state -> state.level().label().equals(label))
                .mapToDouble(Population::probability)
                .sum();
    }

    private static Table curve(Results results, String name, String column, double leastEnergy) {
        Table table = Objects.requireNonNull(results.tables().get(name));
        double[] energy = table.values("energy");
        int from = (int) Math.min(
                energy.length - 2L,
                Arrays.stream(energy).filter(each -> each < leastEnergy).count());
        return table(
                Arrays.copyOfRange(energy, from, energy.length),
                Arrays.copyOfRange(table.values(column), from, energy.length));
    }

    private static Table table(double[] x, double[] y) {
        return new Table(List.of(new Column("x", "", x), new Column("y", "", y)));
    }

    double value(Results results) {
        Table table = curve.apply(results);
        return area(table.values("x"), table.values("y"));
    }

    /** What the error is relative to. A population near 1 is judged by what it has lost. */
    double scale(Results results) {
        double value = Math.abs(value(results));
        boolean probability = name.endsWith("population") || name.startsWith("state");
        return probability ? Math.min(value, Math.abs(1 - value)) : value;
    }

    /** The error as a share of what the wanted accuracy allows. */
    double excess(double error, Results results, double tolerance) {
        return Double.isInfinite(allowance)
                ? 0
                : error
                        / (allowance * tolerance * scale(results)
                                + (name.equals("ground_population") ? 10 * ROUNDING : Double.MIN_NORMAL));
    }

    /** Zero for the inner population of two different inner regions, which is not the same quantity. */
    double distance(Results one, Results other) {
        if (name.equals("inner_population")
                && !Objects.equals(
                        one.scales().get("inner_radius"), other.scales().get("inner_radius"))) {
            return 0;
        }
        Table first = curve.apply(one);
        Table second = curve.apply(other);
        double[] gaps = new double[first.rows()];
        Arrays.setAll(gaps, i -> Math.abs(first.values("y")[i] - interpolate(second, first.values("x")[i])));
        return area(first.values("x"), gaps);
    }

    private static double interpolate(Table table, double at) {
        double[] x = table.values("x");
        double[] y = table.values("y");
        int found = Arrays.binarySearch(x, at);
        if (found >= 0) {
            return y[found];
        }
        int first = Math.max(0, Math.min(x.length - POINTS, -found - 1 - POINTS / 2));
        int end = Math.min(x.length, first + POINTS);
        return PolynomialFunctionLagrangeForm.evaluate(
                Arrays.copyOfRange(x, first, end),
                Arrays.copyOfRange(y, first, end),
                Math.max(x[0], Math.min(x[x.length - 1], at)));
    }

    private static double area(double[] x, double[] y) {
        return x.length == 1
                ? y[0]
                : IntStream.range(1, x.length)
                        .mapToDouble(i -> (x[i] - x[i - 1]) * (y[i] + y[i - 1]) / 2)
                        .sum();
    }
}
