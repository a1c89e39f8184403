package jrmt.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class StencilTest {
    @Test
    void theClosedFormGivesTheExactFractions() {
        BigFraction[] first = StencilWeights.of(1, Stencil.REACH);
        BigFraction[] second = StencilWeights.of(2, Stencil.REACH);
        for (int k = 1; k <= Stencil.REACH; k++) {
            assertEquals(1, Stencil.first(k) / first[k - 1].doubleValue(), 1e-15);
            assertEquals(1, Stencil.second(k) / second[k - 1].doubleValue(), 1e-15);
        }
    }

    @Test
    void fivePointsGiveTheTextbooksWeights() {
        assertEquals("[2 / 3, -1 / 12]", Arrays.toString(StencilWeights.of(1, 2)));
        assertEquals("[4 / 3, -1 / 12]", Arrays.toString(StencilWeights.of(2, 2)));
    }
}
