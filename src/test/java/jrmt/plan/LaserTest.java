package jrmt.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jrmt.input.Input;
import jrmt.math.Matrices;
import jrmt.physics.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaserTest {
    private static final double AMPLITUDE = Math.sqrt(1e14 / 3.50944758e16);

    private static Field field(String keys) {
        return Plan.of(Input.parse("[target]\ncharges = [1]\n[pulse]\nphoton_energy = 0.5\nintensity = 1e14\n"
                        + keys.replace(';', '\n') + "\n[numerics]\nframe = 'input'\n"))
                .field();
    }

    private static double[] potential(Field field, double time) {
        double[] vector = new double[3];
        field.potential(time, vector);
        return vector;
    }

    private static double[] electric(Field field, double time) {
        double[] vector = new double[3];
        field.electric(time, vector);
        return vector;
    }

    @Test
    void theEnvelopeIsOnTheFieldThatIsNamed() {
        double time = 17;
        double shape = Math.pow(Math.sin(time / 16), 2) * Math.sin(0.5 * time + Math.PI / 6);
        assertEquals(AMPLITUDE / 0.5 * shape, potential(field("cycles=4;cep=30"), time)[2], 1e-15);
        assertEquals(AMPLITUDE * shape, electric(field("cycles=4;cep=30;envelope_on='E'"), time)[2], 1e-15);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cycles=3;ellipticity=0.4;angle=20;azimuth=50;roll=10",
                "cycles=3.3;envelope_on='E';cep=70",
                "cycles=5;envelope='trapezoid';ramp_cycles=1.2;envelope_on='E'",
                "cycles=5;envelope='trapezoid';ramp_cycles=1.2;chirp=0.002",
                "envelope='gaussian';fwhm=20;delay=7"
            })
    void theFieldIsMinusTheSlopeOfAPotentialThatEndsAtZero(String keys) {
        Field field = field(keys);
        for (double time = 0.37; time < field.duration(); time += 1.1) {
            double[] slope = potential(field, time - 1e-5);
            Matrices.addScaled(slope, -1, potential(field, time + 1e-5));
            Matrices.scale(slope, 1 / 2e-5);
            assertArrayEquals(slope, electric(field, time), 1e-9);
        }
        assertArrayEquals(new double[3], potential(field, field.duration() - 1e-9), 1e-9);
    }

    @Test
    void aGaussianHasHalfItsIntensityHalfAWidthFromItsPeak() {
        Field field = field("envelope='gaussian';fwhm=20;ellipticity=1;envelope_on='E'");
        double[] vector = electric(field, field.duration() / 2 + 10);
        assertEquals(AMPLITUDE * AMPLITUDE / 4, Matrices.dot(vector, vector), 1e-5 * AMPLITUDE * AMPLITUDE);
    }

    @Test
    void aPositiveEllipticityTurnsFromTheMajorAxisToTheMinor() {
        Field field = field("cycles=10;ellipticity=1");
        double[] earlier = potential(field, 60);
        double[] later = potential(field, 61);
        assertTrue(earlier[2] * later[0] - earlier[0] * later[2] > 0);
    }
}
