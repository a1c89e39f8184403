package jrmt.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jrmt.data.BoundLevel;
import jrmt.data.Column;
import jrmt.data.Field2D;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.input.Input;

/** A made-up result with one of everything. */
public final class SampleResults {
    public static final Input SETTINGS = Input.parse("""
            [target]
            charges = [1, 1]
            separation = 2
            initial_state = "1sσg"
            [pulse]
            photon_energy = 0.5
            intensity = 1e14
            cycles = 2
            """);

    private SampleResults() {}

    public static Results make() {
        Map<String, Double> summary = new LinkedHashMap<>();
        summary.put("ground_energy", -1.1026342144949);
        summary.put("ionization_yield", 1.0 / 3e4);
        summary.put("steps", 1200.0);
        Column time = new Column("time", "au", new double[] {0, 0.1, 0.2});
        Column norm = new Column("norm", "1", new double[] {1, 1 - 1e-16, 1e-300});
        Column x = new Column("x", "bohr", new double[] {-1, 1});
        return new Results(
                summary,
                Map.of("photon_energy", 0.5),
                Map.of("timeseries", new Table(List.of(time, norm))),
                Map.of("density_0", new Field2D(x, new Column("z", "bohr", time.values()), "1/bohr^3", new double[][] {
                    {1, 2, 3}, {4, 5, 6}
                })),
                List.of(0.2),
                List.of(
                        new Population(new BoundLevel("1sσg", 0, -1.1), 0.75),
                        new Population(new BoundLevel("2pπu", 1, -0.43), 0.25)),
                List.of("raise \"partial_waves\"", "2 µm"));
    }
}
