package jrmt.evolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaylorSchemeTest {
    @Test
    void thePlainSeriesHasItsKnownLimits() {
        assertEquals(2 * Math.sqrt(2), TaylorScheme.plain(4).stableStep(new SpectralRange(-1, 1)), 0.011);
        assertEquals(3.395, TaylorScheme.plain(8).stableStep(new SpectralRange(-1, 1)), 0.011);
    }

    /**
     * Saved inputs name these weights, so they stay as they were released. They came from a linear programme with straight
     * edges in place of the discs, and their error is the stated multiple of the least that is possible.
     */
    @ParameterizedTest
    @CsvSource({"stretched, 10.2, 0.33, 5.5", "wide, 13, 0.16, 1.9"})
    void theFittedWeightsAreAsFarFromTheBestAsStated(String name, double top, double accurateShare, double multiple) {
        TaylorScheme scheme = TaylorScheme.named(name, 12);
        double error = 0;
        for (double x = 0.1; x <= accurateShare * top; x += 0.005) {
            double[] factor = scheme.factor(x);
            error = Math.max(error, Math.hypot(factor[0] - Math.cos(x), factor[1] + Math.sin(x)) / x);
        }
        assertEquals(multiple, error / TaylorWeightFit.fit(top, accurateShare).error(), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"stretched, 10.2, 0.33", "wide, 13, 0.16"})
    void theFittedWeightsAreStableAndAccurateWhereTheyClaim(String name, double top, double accurateShare) {
        TaylorScheme scheme = TaylorScheme.named(name, 12);
        assertTrue(scheme.stableStep(new SpectralRange(-0.025, 1)) > top - 0.5);
        for (double x = -0.025 * top; x < accurateShare * top; x += 0.01) {
            assertArrayEquals(new double[] {Math.cos(x), -Math.sin(x)}, scheme.factor(x), 1e-6 * Math.abs(x) + 1e-15);
        }
    }
}
