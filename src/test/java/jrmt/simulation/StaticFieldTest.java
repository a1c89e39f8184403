package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import jrmt.data.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaticFieldTest {
    private static String constant(double field) {
        return "[pulse]\nenvelope = \"static\"\nfield_amplitude = " + field + "\n";
    }

    private static double rate(Results results) {
        return results.summary().get("ionization_rate");
    }

    @ParameterizedTest
    @CsvSource({"0.04, 3.89270e-6", "0.06, 5.15077e-4", "0.1, 1.453811e-2"})
    void hydrogensRateIsThatOfComplexScaling(double field, double rate) {
        Results results = Cases.run(Cases.HYDROGEN + constant(field), "pulse.angle=35");
        assertRelative(rate, rate(results), 2e-5);
        assertEquals(List.of(), results.warnings());
    }

    @Test
    void heliumIonsRateIsHydrogensScaled() {
        assertRelative(4 * 5.15077e-4, rate(Cases.run("[target]\ncharges = [2]\n" + constant(8 * 0.06))), 1e-4);
    }

    @Test
    void aRateThatCannotBeTrustedIsWarnedOf() {
        assertTrue(Cases.run(Cases.HYDROGEN + constant(0.012))
                .warnings()
                .toString()
                .contains("too small"));
        Results mixed =
                Cases.run(Cases.HYDROGEN + "initial_state = \"2s\"\n" + constant(0.006), "numerics.accuracy=draft");
        assertTrue(
                mixed.warnings().toString().contains("not one exponential"),
                mixed.warnings().toString());
    }

    /** A half cycle at 10 THz is so slow that its yield is the static rate summed over time. */
    @Test
    void aTerahertzPulseIonizesAtTheStaticRate() {
        double frequency = 0.0015;
        Results results = Cases.run(Cases.HYDROGEN + "[pulse]\nphoton_energy = " + frequency
                + "\nfield_amplitude = 0.06\ncycles = 0.5\nenvelope_on = \"E\"\n");
        // ln Γ is nearly a line in 1/F. Three rates fix the parabola through it.
        double[] fields = {0.04, 0.05, 0.06};
        double[] rates = {3.89270e-6, rate(Cases.run(Cases.HYDROGEN + constant(0.05))), 5.15077e-4};
        double[] times = Cases.column(results, "timeseries", "time");
        double exponent = 0;
        for (double field : Cases.column(results, "timeseries", "field_z")) {
            double logarithm = 0;
            for (int i = 0; i < 3; i++) {
                double weight = Math.log(rates[i]);
                for (int j = 0; j < 3; j++) {
                    weight *= i == j ? 1 : (1 / field - 1 / fields[j]) / (1 / fields[i] - 1 / fields[j]);
                }
                logarithm += weight;
            }
            exponent += field > 0.03 ? times[1] * Math.exp(logarithm) : 0;
        }
        assertRelative(-Math.expm1(-exponent), Cases.yieldOf(results), 5e-3);
    }
}
