package jrmt.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.input.Units;

/** A finished run, for the terminal. The names are those of summary.json. */
public final class ResultReport {
    private static final int STATES_SHOWN = 6;
    private static final double LEAST_SHOWN = 1e-14;
    private static final Map<String, String> MEANINGS = Map.of(
            "ground_population",
            "left in the initial state",
            "ionization_yield",
            "1 minus all bound states",
            "ionization_rate",
            "per atomic unit of time, while the field is constant",
            "inner_population",
            "inside inner_radius",
            "norm",
            "in the box",
            "absorbed",
            "taken out of the box",
            "yield_floor",
            "the smallest yield that this run can tell from zero",
            "spectrum_floor",
            "per hartree; dP/dE below this is noise",
            "handed_off",
            "of that, handed off during the pulse");

    private ResultReport() {}

    /** Without the warnings, which belong on standard error. */
    public static String text(Results results, double wallSeconds, Path directory) {
        TextColumns numbers = new TextColumns();
        for (Map.Entry<String, Double> entry : results.summary().entrySet()) {
            String name = entry.getKey();
            double value = entry.getValue();
            if (name.endsWith("energy")) {
                numbers.row(
                        name,
                        Format.number(value, 9),
                        "hartree, or " + Format.number(value * Units.HARTREE_EV, 6) + " eV");
            } else if (!name.equals("steps")) {
                numbers.row(name, Format.number(value, value > 0.99 ? 10 : 7), MEANINGS.getOrDefault(name, ""));
            }
        }
        long steps = Math.round(results.summary().getOrDefault("steps", 0.0));
        return "Result\n" + numbers + states(results.populations()) + steps + " steps in "
                + Format.duration(wallSeconds) + ". The files are in " + directory + "; draw them with: jrmt plot "
                + directory + "\n";
    }

    private static String states(List<Population> populations) {
        List<Population> sorted = new ArrayList<>(populations);
        sorted.sort((one, other) -> Double.compare(other.probability(), one.probability()));
        TextColumns columns = new TextColumns();
        for (Population each : sorted.subList(0, Math.min(STATES_SHOWN, sorted.size()))) {
            if (each.probability() >= LEAST_SHOWN) {
                columns.row(
                        each.level().label(), Format.number(each.probability(), each.probability() > 0.99 ? 10 : 5));
            }
        }
        return sorted.isEmpty() ? "" : "Most populated bound states\n" + columns;
    }
}
