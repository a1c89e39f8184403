package jrmt.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import jrmt.data.Amplitudes;
import jrmt.data.Field2D;
import jrmt.data.Results;
import jrmt.math.ComplexVector;
import jrmt.physics.Channel;
import jrmt.physics.Field;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The partial-wave amplitudes, and the distributions made of them, for one photon on hydrogen. */
class AmplitudesTest {
    private static final Results RESULTS = Cases.run(
            Cases.HYDROGEN + Cases.pulse(1.0, 1e10, 8), "output.photoelectrons=true", "output.energy_points=400");
    private static final Amplitudes AMPLITUDES = RESULTS.amplitudes().orElseThrow();

    /** arg Γ(2 - i/k), from Euler's product. */
    private static double coulombPhaseOfP(double energy) {
        double eta = -1 / Math.sqrt(2 * energy);
        double phase = -0.5772156649015329 * eta + Math.atan(eta);
        for (int n = 1; n < 100_000; n++) {
            phase += eta / n - Math.atan(eta / n);
        }
        return phase;
    }

    /**
     * To first order the amplitude is -i ∫ dt exp(i (E - E0) t) E(t) ⟨k|z|1s⟩. The dipole is positive but for (-i) exp(iσ),
     * and the pulse is symmetric about its centre.
     */
    @Test
    void thePhaseOfThePWaveIsTheCoulombPhase() {
        Field field = Cases.plan(Cases.HYDROGEN + Cases.pulse(1.0, 1e10, 8)).field();
        for (int i = 0; i < AMPLITUDES.energies().length; i++) {
            double energy = AMPLITUDES.energies()[i];
            if (Math.abs(energy - 0.5) < 0.15) {
                Complex light = Complex.ZERO;
                double[] vector = new double[3];
                for (double time = 0.005; time < field.duration(); time += 0.01) {
                    field.electric(time, vector);
                    light = light.add(
                            new Complex(0, (energy + 0.5) * time).exp().multiply(vector[2]));
                }
                Complex expected = light.negate().multiply(new Complex(0, coulombPhaseOfP(energy)).exp());
                Complex ratio = new Complex(AMPLITUDES.real()[i][1], AMPLITUDES.imaginary()[i][1]).divide(expected);
                // The initial state's sign is a convention.
                assertEquals(0, Math.atan(ratio.getImaginary() / ratio.getReal()), 2e-4, "at " + energy);
            }
        }
    }

    @Test
    void theAmplitudesGiveBackTheSpectrumAndTheAngles() {
        double[] spectrum = Cases.column(RESULTS, "photoelectrons", "dP_dE");
        Field2D map = RESULTS.maps().get("energy_angle");
        double scale = 1e-13 * Cases.largest(spectrum);
        for (int i = 0; i < spectrum.length; i += 7) {
            ComplexVector amplitude =
                    new ComplexVector(AMPLITUDES.real()[i], AMPLITUDES.imaginary()[i]);
            assertEquals(spectrum[i], amplitude.norm(), scale);
            double angle = Math.toRadians(map.columns().values()[i % 180]);
            double[] harmonics = new double[amplitude.size()];
            Arrays.setAll(
                    harmonics,
                    c -> new Channel(AMPLITUDES.l()[c], AMPLITUDES.m()[c])
                            .valueAt(new double[] {Math.sin(angle), 0, Math.cos(angle)}));
            assertEquals(amplitude.mappedBy(new double[][] {harmonics}).square(0), map.values()[i][i % 180], scale);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 50})
    void beta2IsTwoAboutThePolarisation(double angle) {
        Results results = Cases.run(
                Cases.HYDROGEN + Cases.pulse(1.0, 1e10, 8),
                "pulse.angle=" + angle,
                "output.photoelectrons=true",
                "output.energy_points=100");
        double[] energies = Cases.column(results, "anisotropy", "energy");
        int peak = Cases.peak(energies, Cases.column(results, "photoelectrons", "dP_dE"), 0, 1);
        for (int order = 1; order <= 4; order++) {
            assertEquals(order == 2 ? 2 : 0, Cases.column(results, "anisotropy", "beta" + order)[peak], 1e-3);
        }
    }
}
