package jrmt.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class InputPropertiesTest {
    private static final Input BASE = Input.parse(InputTest.BASE);

    @Property(seed = "1", tries = 200)
    void aWrittenInputReadsBackToTheSameBits(@ForAll long seed) {
        Random random = new Random(seed);
        Input input = BASE.with(Keys.PHOTON_ENERGY, 0.01 + 50 * random.nextDouble())
                .with(Keys.INTENSITY, Math.pow(10, 20 * random.nextDouble()))
                .with(Keys.CEP, 10 * random.nextGaussian())
                .with(Keys.WINDOW_THRESHOLD, Math.pow(10, -3 - 300 * random.nextDouble()))
                .with(
                        Keys.KNOTS,
                        random.doubles(2 + random.nextInt(20)).sorted().boxed().toList())
                .with(Keys.PARTIAL_WAVES, 1 + random.nextInt(2000))
                .with(Keys.ENVELOPE_ON, "e")
                .with(Keys.INITIAL_STATE, "2pπu")
                .with(Keys.HARMONICS, random.nextBoolean());
        input = random.nextBoolean() ? input.withDefaults() : input;
        Input back = Input.parse(input.toToml());
        assertEquals(input, back);
        assertEquals(List.of(), back.warnings());
    }

    @Property(seed = "2", tries = 100)
    void oneQuantityIsTheSameInEveryUnit(@ForAll @DoubleRange(min = 0.1, max = 20) double microns) {
        double omega = BASE.withOverride("pulse.wavelength=" + microns + "µm")
                .pulses()
                .get(0)
                .frequency()
                .orElseThrow();
        Input inVolts = BASE.withOverride("pulse.photon_energy=" + 1.239841984 / microns + " eV");
        assertEquals(omega, inVolts.pulses().get(0).get(Keys.PHOTON_ENERGY), 1e-9 * omega);
        Input delayed = inVolts.withOverride("pulse.delay=" + microns / 0.299792458 + " fs");
        assertEquals(2 * Math.PI / omega, delayed.pulses().get(0).get(Keys.DELAY), 1e-8 / omega);
    }

    @Property(seed = "3", tries = 3000)
    void aDamagedInputIsReadOrRefusedButNeverCrashes(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(InputTest.BASE + "[numerics]\nknots = [0, 1,\n 2]\n");
        String junk = "[]{}\"'\\=,.#\n\r\t -+e019x_“µ\0\uD800";
        for (int i = random.nextInt(4); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(3),
                    String.valueOf(junk.charAt(random.nextInt(junk.length()))).repeat(random.nextInt(4)));
        }
        Input input;
        try {
            input = Input.parse(text.toString());
        } catch (InputException refused) {
            assertTrue(
                    refused.problems().stream().allMatch(problem -> problem.startsWith("input")), refused.getMessage());
            return;
        }
        assertEquals(input, Input.parse(input.toToml()));
    }

    @Property(seed = "4", tries = 500)
    void aStrayLetterInANumberIsNeverSkipped(
            @ForAll @IntRange(max = 6) int at, @ForAll @IntRange(max = 13) int letter) {
        String number = new StringBuilder("123.45")
                .insert(at, "lOfx;:/$%&(?'\"".charAt(letter))
                .toString();
        assertThrows(
                InputException.class, () -> Input.parse(InputTest.BASE.replace("cycles = 10", "cycles = " + number)));
    }
}
