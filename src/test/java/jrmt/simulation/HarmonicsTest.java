package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import jrmt.data.Results;
import org.junit.jupiter.api.Test;

class HarmonicsTest {
    private static final String FLAT = "envelope = \"trapezoid\"\nramp_cycles = 2\n";

    private static double power(Results results, String form, int order) {
        return Cases.integral(results, "harmonics", form, order - 0.5, order + 0.5);
    }

    private static void assertOneSpectrum(Results results, int order) {
        assertRelative(power(results, "acceleration", order), power(results, "velocity", order), 2e-2);
        assertRelative(power(results, "acceleration", order), power(results, "dipole", order), 2e-2);
    }

    @Test
    void withNothingAbsorbedTheThreeFormsGiveOneSpectrumAtEveryOrder() {
        Results results = Cases.run(
                Cases.H2PLUS + Cases.pulse(0.114, 5e14, 4), "output.harmonics=true", "numerics.absorber_width=0");
        IntStream.rangeClosed(1, 23).forEach(order -> assertOneSpectrum(results, order));
        assertEquals(List.of(), results.warnings());
    }

    /** Without its lag, the dipole form of the third order is over ten times too large here. */
    @Test
    void theFormsAgreeWhileDistantElectronsFillTheTopWave() {
        Results results = Cases.run(Cases.HYDROGEN + Cases.pulse(0.057, 3e14, 8) + FLAT, "output.harmonics=true");
        assertTrue(Cases.largest(Cases.column(results, "timeseries", "top_wave")) > 1e-3);
        IntStream.iterate(1, order -> order < 40, order -> order + 2)
                .forEach(order -> assertOneSpectrum(results, order));
        assertEquals(List.of(), results.warnings());
    }

    @Test
    void theWarningNamesTheFormThatIsOff() {
        Results results = Cases.run(Cases.H2PLUS + Cases.pulse(0.057, 3e14, 8) + FLAT, "output.harmonics=true");
        assertRelative(power(results, "velocity", 3), power(results, "dipole", 3), 2e-2);
        assertEquals(1, results.warnings().size(), results.warnings().toString());
        assertTrue(results.warnings().get(0).startsWith("the acceleration form"));
        assertTrue(results.warnings().get(0).contains("order 3"));
    }

    @Test
    void signedDipolesAgreeBetweenTheGauges() {
        String toml = "[target]\ncharges = [1.2, 1]\nseparation = 1.5\n" + Cases.pulse(0.5, 1e15, 3)
                + "[numerics]\ntime_step = 0.04\n[output]\nharmonics = true\n";
        Results velocity = Cases.run(toml);
        Results length = Cases.run(toml, "numerics.gauge=length");
        for (String name : List.of("dipole_z", "velocity_z", "acceleration_z")) {
            double[] expected = Cases.column(length, "timeseries", name);
            assertArrayEquals(
                    expected, Cases.column(velocity, "timeseries", name), 2e-3 * Cases.largest(expected), name);
        }
        assertTrue(Cases.column(length, "timeseries", "dipole_z")[0] < 0, "the electron sits on the greater charge");
    }

    @Test
    void aSlowWeakFieldPullsTheElectronAgainstItByThePolarisability() {
        Results results = Cases.run(
                Cases.HYDROGEN + Cases.pulse(0.02, 1e9, 2), "output.harmonics=true", "numerics.outer_radius=60");
        double[] field = Cases.column(results, "timeseries", "field_z");
        int middle = field.length / 2;
        assertRelative(-4.5 * field[middle], Cases.column(results, "timeseries", "dipole_z")[middle], 1e-2);
    }

    @Test
    void hydrogenAt800NanometresHasOddHarmonicsUpToTheCutOff() {
        Results results = Cases.run(
                Cases.HYDROGEN + Cases.pulse(0.057, 1e14, 16) + FLAT,
                "output.harmonics=true",
                "numerics.outer_radius=160");
        double[] orders = Cases.column(results, "harmonics", "order");
        double[] spectrum = Cases.column(results, "harmonics", "acceleration");
        for (int order = 3; order <= 27; order += 2) {
            double odd = spectrum[Cases.peak(orders, spectrum, order - 0.1, order + 0.1)];
            double even = spectrum[Cases.peak(orders, spectrum, order + 0.95, order + 1.05)];
            assertTrue(even < 0.01 * odd, "order " + order + ": " + even / odd);
            assertOneSpectrum(results, order);
        }
        // Ip + 3.17 Up is order 21.
        assertTrue(power(results, "acceleration", 21) > 0.2 * power(results, "acceleration", 15));
        assertTrue(power(results, "acceleration", 29) < 0.01 * power(results, "acceleration", 21));
    }
}
