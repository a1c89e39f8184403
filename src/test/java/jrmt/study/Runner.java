package jrmt.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import jrmt.cuda.DeviceChoice;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.physics.Axis;
import jrmt.physics.Field;
import jrmt.plan.Plan;
import jrmt.run.PlainRun;
import jrmt.run.Resources;

/** Runs inputs in this process, and writes pulses as tables. */
final class Runner {
    static final String HYDROGEN = "[target]\ncharges = [1]\n";

    private Runner() {}

    static Results run(Input input) {
        return PlainRun.of(Plan.of(input), new Resources(OptionalInt.of(1), DeviceChoice.CPU), done -> {})
                .results();
    }

    static double yieldOf(Results results) {
        return results.summary().get("ionization_yield");
    }

    /** Rows of the time and the x, y and z of E or A, in the units whose sizes are given, with a margin of darkness. */
    static String table(Field field, boolean potential, int rows, double timeUnit, double fieldUnit, double margin) {
        StringBuilder text = new StringBuilder();
        double step = field.duration() / rows;
        double[] vector = new double[Axis.COUNT];
        for (int row = (int) -(margin / step); row <= rows + margin / step; row++) {
            if (potential) {
                field.potential(row * step, vector);
            } else {
                field.electric(row * step, vector);
            }
            text.append(String.format(
                    Locale.ROOT,
                    "%.12e %.12e %.12e %.12e%n",
                    row * step / timeUnit,
                    vector[0] / fieldUnit,
                    vector[1] / fieldUnit,
                    vector[2] / fieldUnit));
        }
        return text.toString();
    }

    /** An input that stands in a directory beside a table, which it knows as table.dat. */
    static Input withTable(Path directory, String table, String toml) throws IOException {
        Files.writeString(directory.resolve("table.dat"), table);
        return Input.read(Files.writeString(directory.resolve("in.toml"), toml), List.of());
    }
}
