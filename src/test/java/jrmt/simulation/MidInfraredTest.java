package jrmt.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import jrmt.data.Results;
import org.junit.jupiter.api.Test;

/** Hydrogen's photoelectrons at 1e14 W/cm², by bands of E/Up, against SCID-TDSE. Both runs are hand-offs. */
class MidInfraredTest {
    private static final double[] EDGES = {0, 0.05, 0.5, 2, 4, 6, 8, 10};

    /** The spectrum is linear between its energies, and flat from the threshold to the first. */
    private static double below(Results results, double limit) {
        double[] energies = Cases.column(results, "photoelectrons", "energy");
        double[] spectrum = Cases.column(results, "photoelectrons", "dP_dE");
        double area = Math.min(limit, energies[0]) * spectrum[0];
        for (int i = 1; i < energies.length && energies[i - 1] < limit; i++) {
            double width = Math.min(limit, energies[i]) - energies[i - 1];
            double slope = (spectrum[i] - spectrum[i - 1]) / (energies[i] - energies[i - 1]);
            area += width * (spectrum[i - 1] + slope * width / 2);
        }
        return area;
    }

    private static void assertBands(Results results, double photonEnergy, double[] bands, double[] tolerances) {
        double up = 1e14 / 3.50944758e16 / (4 * photonEnergy * photonEnergy);
        assertTrue(results.summary().get("handed_off") > 0.05 * Cases.yieldOf(results), results.summary()::toString);
        assertEquals(List.of(), results.warnings());
        for (int band = 0; band < bands.length; band++) {
            double found = below(results, EDGES[band + 1] * up) - below(results, EDGES[band] * up);
            assertEquals(bands[band], found, tolerances[band] * bands[band], "from " + EDGES[band] + " Up");
        }
    }

    @Test
    void at800NanometresEveryBandHolds() {
        assertBands(
                Cases.run(Cases.HYDROGEN + Cases.pulse(0.057, 1e14, 4), "output.photoelectrons=true"),
                0.057,
                new double[] {3.6440e-4, 2.9924e-3, 2.7066e-3, 4.5907e-4, 6.4381e-6, 8.0104e-7, 2.0251e-7},
                new double[] {2e-3, 2e-3, 2e-3, 2e-3, 2e-3, 2e-3, 2e-3});
    }

    /** The peer's plateau is itself 1 to 5 % from a converged one, since it had 62 waves. */
    @Test
    void aDraftAt2MicronsHoldsTwoPerCentAndFlagsItsNoise() {
        Results results = Cases.run(
                Cases.HYDROGEN + Cases.pulse(0.0228, 1e14, 2), "output.photoelectrons=true", "numerics.accuracy=draft");
        assertBands(
                results,
                0.0228,
                new double[] {1.8512e-3, 3.3384e-3, 4.6275e-4, 1.0245e-8, 3.417e-10, 7.00e-11},
                new double[] {2e-2, 2e-2, 2e-2, 2e-2, 2e-2, 6e-2});
        double[] spectrum = Cases.column(results, "photoelectrons", "dP_dE");
        double floor = results.summary().get("spectrum_floor");
        assertTrue(floor > spectrum[spectrum.length - 1] && floor < 0.1 * spectrum[spectrum.length / 2], "" + floor);
    }

    @Test
    void aYieldBelowTheFloorIsAnUpperBoundAndSaysSo() {
        Results results = Cases.run("[target]\ncharges = [2]\n" + Cases.pulse(0.057, 1e11, 3));
        assertEquals(results.summary().get("yield_floor"), Cases.yieldOf(results));
        assertTrue(Cases.yieldOf(results) < 1e-12 && results.summary().get("ground_population") <= 1);
        assertTrue(results.warnings().toString().contains("upper bound"));
    }
}
