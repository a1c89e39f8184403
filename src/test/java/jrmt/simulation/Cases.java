package jrmt.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import jrmt.cluster.ThreadTransport;
import jrmt.cluster.Transport;
import jrmt.data.Results;
import jrmt.inner.Device;
import jrmt.input.Input;
import jrmt.plan.Plan;

/** Inputs that give only a target and a pulse, and the means to run and read them. */
final class Cases {
    static final String H2PLUS = "[target]\ncharges = [1, 1]\nseparation = 2.0\n";
    static final String HYDROGEN = "[target]\ncharges = [1]\n";
    static final String TABLE_ONE = H2PLUS + pulse("\"40 eV\"", 1e14, 10);

    private Cases() {}

    static String pulse(Object photonEnergy, double intensity, double cycles) {
        return "[pulse]\nphoton_energy = " + photonEnergy + "\nintensity = " + intensity + "\ncycles = " + cycles
                + "\n";
    }

    static Plan plan(String toml, String... overrides) {
        Input input = Input.parse(toml);
        for (String override : overrides) {
            input = input.withOverride(override);
        }
        return Plan.of(input);
    }

    static Simulation finish(Plan plan, Transport transport) {
        try (Simulation simulation =
                Simulation.start(plan, transport, new Hardware(transport.size() == 1 ? 2 : 1, Device.cpu()))) {
            while (!simulation.finished()) {
                simulation.advance(Double.POSITIVE_INFINITY);
            }
            return simulation;
        }
    }

    static Results run(String toml, String... overrides) {
        return finish(plan(toml, overrides), Transport.alone()).results();
    }

    /** The same on ranks that are threads. */
    static Results runOnRanks(Plan plan, int ranks) {
        List<CompletableFuture<Simulation>> all = ThreadTransport.group(ranks).stream()
                .map(transport -> CompletableFuture.supplyAsync(() -> finish(plan, transport), task -> {
                    Thread thread = new Thread(task);
                    thread.setDaemon(true);
                    thread.start();
                }))
                .toList();
        CompletableFuture.anyOf(all.toArray(new CompletableFuture<?>[0])).join();
        return all.get(0).join().results();
    }

    static double yieldOf(Results results) {
        return results.summary().get("ionization_yield");
    }

    static double depletion(Results results) {
        return 1 - results.summary().get("ground_population");
    }

    static double[] column(Results results, String table, String name) {
        return results.tables().get(table).values(name);
    }

    /** The integral of a table's column over a range of its first. */
    static double integral(Results results, String table, String name, double from, double to) {
        double[] x = results.tables().get(table).columns().get(0).values();
        double[] y = column(results, table, name);
        return IntStream.range(1, x.length)
                .filter(i -> x[i] > from && x[i] <= to)
                .mapToDouble(i -> (x[i] - x[i - 1]) * (y[i] + y[i - 1]) / 2)
                .sum();
    }

    /** Where y is greatest for x in a range. */
    static int peak(double[] x, double[] y, double from, double to) {
        return IntStream.range(0, x.length)
                .filter(i -> x[i] > from && x[i] < to)
                .boxed()
                .max(Comparator.comparingDouble(i -> y[i]))
                .orElseThrow();
    }

    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected));
    }
}
