package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import jrmt.data.BoundLevel;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Yields and energies against a solver in prolate spheroidal coordinates, and hydrogen against SCID-TDSE, Qprop and
 * QPC-TDSE, which agree with one another.
 */
class ReferenceTest {
    private static final double[] INTENSITIES = {1e12, 1e13, 1e14, 1e15};
    private static final Map<String, double[]> TABLE_ONE = Map.of(
            "E", new double[] {2.330048e-6, 2.330313e-5, 2.332965e-4, 2.359346e-3},
            "A", new double[] {2.350226e-6, 2.350475e-5, 2.352967e-4, 2.377757e-3});
    private static final String FIGURE_FOUR =
            Cases.H2PLUS + Cases.pulse("\"5.4523 eV\"", 4e14, 20) + "envelope = \"trapezoid\"\nramp_cycles = 4\n";

    @ParameterizedTest
    @CsvSource({
        "standard, velocity, 3e-4, 3e-5",
        "standard, length, 3e-4, 3e-5",
        "high, velocity, 3e-5, 2e-6",
        "high, length, 3e-5, 2e-6"
    })
    void tableOne(String accuracy, String gauge, double tolerance, double energyTolerance) {
        for (int row = 0; row < INTENSITIES.length; row++) {
            for (String envelope : List.of("A", "E")) {
                Results results = Cases.run(
                        Cases.TABLE_ONE,
                        "numerics.accuracy=" + accuracy,
                        "numerics.gauge=" + gauge,
                        "pulse.envelope_on=" + envelope,
                        "pulse.intensity=" + INTENSITIES[row]);
                assertRelative(TABLE_ONE.get(envelope)[row], Cases.yieldOf(results), tolerance);
                assertEquals(-1.102634214, results.summary().get("ground_energy"), energyTolerance);
                assertEquals(List.of(), results.warnings());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"A, 10, 0.8466046, 0.1498737, 0.8473269", "E, 20, 0.8475512, 0.1485765, 0.8484364"})
    void figureFour(String envelope, double radius, double ground, double yield, double inside) {
        Results results = Cases.run(FIGURE_FOUR, "pulse.envelope_on=" + envelope, "numerics.inner_radius=" + radius);
        assertRelative(1 - ground, Cases.depletion(results), 1e-4);
        assertRelative(yield, Cases.yieldOf(results), 1e-4);
        assertRelative(1 - inside, 1 - results.summary().get("inner_population"), 1e-3);
    }

    @Test
    void theMoleculeInAStrongField() {
        Results results = Cases.run(Cases.H2PLUS + Cases.pulse(0.114, 5e14, 4));
        assertRelative(4.065270e-3, Cases.depletion(results), 4e-4);
        assertRelative(2.724907e-3, Cases.yieldOf(results), 4e-4);
        assertEquals(List.of(), results.warnings());
    }

    @ParameterizedTest
    @CsvSource({"0.057, 4, 8.978e-3", "0.0228, 2, 5.790e-3"})
    void hydrogenInAStrongField(double photonEnergy, int cycles, double depletion) {
        Results results = Cases.run(Cases.HYDROGEN + Cases.pulse(photonEnergy, 1e14, cycles));
        assertEquals(depletion, Cases.depletion(results), 3e-6);
        assertEquals(List.of(), results.warnings());
    }

    @Test
    void theLevelsOfTheMolecule() {
        List<BoundLevel> levels =
                Levels.of(Plan.ofTarget(Input.parse(Cases.H2PLUS + "[numerics]\naccuracy = \"high\"")));
        assertEquals(
                List.of("1sσg", "2pσu", "2pπu", "2sσg", "3pσu", "3dσg"),
                levels.stream().limit(6).map(BoundLevel::label).toList());
        assertArrayEquals(
                new double[] {-1.102634214, -0.667534392, -0.428771820, -0.360864875, -0.255413165},
                levels.stream().limit(5).mapToDouble(BoundLevel::energy).toArray(),
                2e-6);
    }

    @Test
    void thePapersKnotsGiveThePapersEnergy() {
        Results results = Cases.run(
                Cases.H2PLUS + Cases.pulse(2, 1e10, 1),
                "numerics.knots=[0,0.125,0.25,0.375,0.5,0.625,0.75,0.875,0.95,1,1.05,1.125,1.25,1.5]",
                "numerics.knot_spacing=0.2",
                "numerics.inner_radius=12.9",
                "numerics.spline_order=10",
                "numerics.partial_waves=24",
                "numerics.cusp_waves=0");
        assertEquals(-1.102532, results.summary().get("ground_energy"), 1e-6);
    }
}
