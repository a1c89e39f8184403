package jrmt.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import jrmt.data.Table;
import jrmt.math.Matrices;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The population of the field-free initial state. A run in the length gauge records it. In the velocity gauge, the
 * wavefunction carries the phase exp(−iA·r), which spoils the overlap except when A = 0, so it is read off at those times.
 */
@SuppressWarnings("ArrayRecordComponent")
record FieldFreePopulation(double[] times, double[] values, boolean continuous) {
    /** With 24 samples in a cycle, a polynomial through this many is far more exact than the gauge's dip is deep. */
    private static final int POINTS = 8;

    /** At a zero of its strongest component, A counts as zero if the others are below this share of its peak. */
    private static final double ZERO = 1e-4;

    static FieldFreePopulation of(Table series, boolean lengthGauge) {
        double[] time = series.values("time");
        double[] population = series.values("ground_population");
        List<double[]> potentials = Stream.of("x", "y", "z")
                .filter(axis -> series.has("potential_" + axis))
                .map(axis -> series.values("potential_" + axis))
                .sorted(Comparator.comparingDouble(values -> -Matrices.dot(values, values)))
                .toList();
        if (lengthGauge || potentials.isEmpty()) {
            return new FieldFreePopulation(time, population, true);
        }
        double[] main = potentials.get(0);
        double least = ZERO * Arrays.stream(main).map(Math::abs).max().orElse(0);
        NavigableMap<Double, Double> found = new TreeMap<>();
        for (int i = 0; i < time.length; i++) {
            int at = i;
            if (potentials.stream().allMatch(values -> values[at] == 0)) {
                found.put(time[i], population[i]);
            } else if (i > 0 && main[i - 1] * main[i] < 0) {
                double zero = new BrentSolver(1e-9).solve(100, near(time, main, i), time[i - 1], time[i]);
                if (potentials.stream()
                        .allMatch(values -> Math.abs(near(time, values, at).value(zero)) < least)) {
                    found.put(zero, near(time, population, i).value(zero));
                }
            }
        }
        return new FieldFreePopulation(
                found.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                found.values().stream().mapToDouble(Double::doubleValue).toArray(),
                false);
    }

    private static UnivariateFunction near(double[] time, double[] values, int index) {
        int first = Math.max(0, Math.min(time.length - POINTS, index - POINTS / 2));
        int end = Math.min(time.length, first + POINTS);
        return new PolynomialFunctionLagrangeForm(
                Arrays.copyOfRange(time, first, end), Arrays.copyOfRange(values, first, end));
    }

    /** Adds the population, or what it has lost, to a figure. */
    void addTo(LineFigure figure, String label, boolean losses, PlotOptions options) {
        figure.add(
                label + (continuous ? "" : ", when A = 0"),
                Curves.times(times, options.perTime()),
                losses ? Curves.complement(values) : values,
                continuous ? LineFigure.Style.SOLID : LineFigure.Style.POINTS);
    }
}
