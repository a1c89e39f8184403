package jrmt.observe;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlockInterpolationTest {
    private static final double RADIUS = 300;

    private static double[] energies(double first) {
        return IntStream.range(0, EnergyBlock.ENERGIES)
                .mapToDouble(i -> first + 1e-3 * i)
                .toArray();
    }

    private static EnergyBlock sampled(double[] energies, DoubleUnaryOperator amplitude) {
        EnergyBlock block = EnergyBlock.zeros(0, 1);
        for (int i = 0; i < energies.length; i++) {
            block.values()[i] = amplitude.applyAsDouble(energies[i]);
        }
        return block;
    }

    private final BlockInterpolation interpolation =
            BlockInterpolation.of(energies(2), RADIUS, 1, 50).orElseThrow();

    @Test
    void aWaveAtTheEndOfTheBoxIsResolvedByAFewNodes() {
        DoubleUnaryOperator amplitude = energy -> Math.sin(Math.sqrt(2 * energy) * RADIUS);
        EnergyBlock block = sampled(interpolation.nodeEnergies(), amplitude);
        assertTrue(interpolation.nodeEnergies().length <= 24 && interpolation.expand(block));
        assertArrayEquals(sampled(energies(2), amplitude).values(), block.values(), 1e-8);
    }

    @Test
    void aNarrowResonanceIsNoticed() {
        DoubleUnaryOperator amplitude = energy -> 1 + 1e-6 * (energy - 2.03) / (Math.pow(energy - 2.03, 2) + 1e-10);
        assertFalse(interpolation.expand(sampled(interpolation.nodeEnergies(), amplitude)));
    }

    @Test
    void theThresholdAndALargeBoxAreLeftToTheFullProjection() {
        assertTrue(BlockInterpolation.of(energies(1e-5), RADIUS, 1, 50).isEmpty());
        assertTrue(BlockInterpolation.of(energies(2), 20 * RADIUS, 1, 50).isEmpty());
    }
}
