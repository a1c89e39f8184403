package jrmt.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.input.Input;
import org.junit.jupiter.api.Test;

class BicircularTest {
    private static double power(Table table, String column, int order) {
        return Curve.of(table, "order", column).integral(each -> Math.abs(each - order) < 0.25 ? 1 : 0);
    }

    /** The field has a threefold symmetry, which forbids the orders 3n and gives each of the others one helicity. */
    @Test
    void counterRotatingColoursGiveOrdersOfOppositeHelicityAndNoneDivisibleByThree() {
        String pulse = "[[pulse]]\nintensity = 1e14\nenvelope = trapezoid\nduration = 300 au\nramp_duration = 80 au\n";
        Results results = Runner.run(
                Input.parse(
                        Runner.HYDROGEN + pulse + "photon_energy = 0.15\nellipticity = 1\n" + pulse
                                + "photon_energy = 0.3\nellipticity = -1\n[numerics]\naccuracy = draft\n[output]\nharmonics = true\n"));
        Table table = results.tables().get("harmonics");
        // Order 3 lies on the bound lines, which ring whatever the symmetry.
        for (int order = 6; order <= 9; order += 3) {
            assertTrue(
                    power(table, "left", order - 2) > 500 * power(table, "right", order - 2), "order " + (order - 2));
            assertTrue(power(table, "right", order - 1) > 25 * power(table, "left", order - 1), "order " + (order - 1));
            assertTrue(
                    power(table, "acceleration", order) < 0.015 * power(table, "acceleration", order - 1),
                    "order " + order);
        }
    }

    /** The yield is that of 31 waves, where the top one held 0.004 of it. */
    @Test
    void aStrongBicircularFieldIsConvergedAndDrawsNoWarning() {
        String pulse = "[[pulse]]\nintensity = 1e14\n";
        Results results =
                Runner.run(Input.parse(Runner.HYDROGEN + pulse + "wavelength = 800\ncycles = 3\nellipticity = 1\n"
                        + pulse + "wavelength = 400\ncycles = 6\nellipticity = -1\n[output]\nharmonics = true\n"));
        assertEquals(0.114595, Runner.yieldOf(results), 1e-5);
        assertEquals(List.of(), results.warnings());
    }
}
