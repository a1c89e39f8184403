package jrmt.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ScaleTest {
    @Property(seed = "1", tries = 300)
    void anyRangeGetsAFewDistinctTicks(@ForAll long seed) {
        Random random = new Random(seed);
        double low = random.nextInt(5) * random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
        Scale scale = Scale.linear("x", low, low + Math.abs(low) * Math.pow(10, 2 - random.nextInt(22)));
        long texts = scale.ticks().stream().map(Scale.Tick::text).distinct().count();
        assertEquals(scale.ticks().size(), texts);
        assertTrue(texts >= 3 && texts <= 9, scale.toString());
    }

    @Test
    void aLogarithmicScaleNamesItsDecades() {
        Scale scale = Scale.logarithmic("y", 1e-12, 3e-10);
        assertEquals(
                List.of("10⁻¹²", "10⁻¹¹", "10⁻¹⁰"),
                scale.ticks().stream().map(Scale.Tick::text).toList());
        assertEquals(1 / Math.log10(300), scale.fraction(1e-11), 1e-12);
    }
}
