package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import jrmt.data.Results;
import org.junit.jupiter.api.Test;

class OrientationTest {
    @Test
    void aWeakFieldsYieldGoesAsCosineAndSineSquared() {
        double along = 2.350226e-6;
        double across = 3.210037e-5;
        for (int angle : new int[] {90, 35}) {
            double share = Math.pow(Math.sin(Math.toRadians(angle)), 2);
            Results results = Cases.run(Cases.TABLE_ONE, "pulse.intensity=1e12", "pulse.angle=" + angle);
            assertRelative((1 - share) * along + share * across, Cases.yieldOf(results), 1e-3);
        }
    }

    @Test
    void anAtomDoesNotFeelTheAngleOfAStrongField() {
        String toml =
                Cases.HYDROGEN + Cases.pulse(0.2, 5e14, 2) + "[output]\nphotoelectrons = true\nenergy_points = 200\n";
        Results aligned = Cases.run(toml);
        double[] angular = Cases.column(aligned, "angular_distribution", "dP_dOmega");
        for (String azimuth : List.of("0", "40")) {
            Results tilted = Cases.run(toml, "pulse.angle=57", "pulse.azimuth=" + azimuth);
            assertRelative(Cases.yieldOf(aligned), Cases.yieldOf(tilted), 1e-5);
            assertArrayEquals(
                    angular, Cases.column(tilted, "angular_distribution", "dP_dOmega"), 1e-4 * Cases.largest(angular));
        }
    }

    @Test
    void reversingTheHelicityMirrorsTheMomentumMap() {
        String toml =
                Cases.HYDROGEN + Cases.pulse(0.4, 5e14, 2) + "[output]\nphotoelectrons = true\nenergy_points = 200\n";
        double[][] left = Cases.run(toml, "pulse.ellipticity=0.7")
                .maps()
                .get("momentum_map")
                .values();
        double[][] right = Cases.run(toml, "pulse.ellipticity=-0.7")
                .maps()
                .get("momentum_map")
                .values();
        double top = Arrays.stream(left).mapToDouble(Cases::largest).max().orElseThrow();
        double lopsided = 0;
        for (int row = 0; row < left.length; row++) {
            if (2 * row + 1 != left.length) {
                assertArrayEquals(left[row], right[left.length - 1 - row], 1e-8 * top);
            }
            lopsided = Math.max(lopsided, Math.abs(Cases.largest(left[row]) - Cases.largest(right[row])));
        }
        assertTrue(lopsided > 0.05 * top);
    }

    @Test
    void theGaugesAgreeForATiltedEllipticalPulse() {
        String toml = Cases.H2PLUS + Cases.pulse(0.7, 2e15, 3) + "angle = 40\nellipticity = 0.6\n";
        Results velocity = Cases.run(toml);
        Results length = Cases.run(toml, "numerics.gauge=length");
        assertRelative(Cases.yieldOf(length), Cases.yieldOf(velocity), 1e-3);
        assertRelative(Cases.depletion(length), Cases.depletion(velocity), 1e-3);
    }

    @Test
    void theGaugesAgreeForAPulseWithANetImpulse() {
        String toml = Cases.H2PLUS + Cases.pulse(0.8, 1e15, 1.3) + "envelope_on = \"E\"\n";
        Results velocity = Cases.run(toml);
        Results length = Cases.run(toml, "numerics.gauge=length");
        assertRelative(Cases.yieldOf(length), Cases.yieldOf(velocity), 1e-3);
        assertRelative(Cases.depletion(length), Cases.depletion(velocity), 1e-3);
        assertTrue(velocity.warnings().toString().contains("integral"));
    }

    @Test
    void twoWeakPulsesAtRightAnglesAddTheirYields() {
        String one = Cases.pulse(1.0, 1e10, 4).replace("[pulse]", "[[pulse]]");
        double both = Cases.yieldOf(Cases.run(Cases.HYDROGEN + one + one + "angle = 90\ndelay = 11\n"));
        assertRelative(2 * Cases.yieldOf(Cases.run(Cases.HYDROGEN + one)), both, 1e-4);
    }
}
