package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jrmt.data.Field2D;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.math.GaussLegendre;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
    private static final String ELECTRONS = "output.photoelectrons=true";

    @Test
    void bothPeaksOfTableOne() {
        Results results = Cases.run(Cases.TABLE_ONE, ELECTRONS);
        double[] energies = Cases.column(results, "photoelectrons", "energy");
        double[] spectrum = Cases.column(results, "photoelectrons", "dP_dE");
        for (double[] peak : new double[][] {{0.38235, 1.087189e-3}, {1.82273, 1.878291e-6}}) {
            int found = Cases.peak(energies, spectrum, peak[0] - 0.2, peak[0] + 0.2);
            assertEquals(peak[0], energies[found], 1e-3);
            assertRelative(peak[1], spectrum[found], 5e-4);
        }
        assertRelative(Cases.yieldOf(results), Cases.integral(results, "photoelectrons", "dP_dE", 0, 9), 2e-5);
    }

    /** X. Guan, E. B. Secor, K. Bartschat and B. I. Schneider's yields, as the paper's Table I quotes them. */
    @ParameterizedTest
    @CsvSource({"1e12, 2.330e-6", "1e13, 2.330e-5", "1e14, 2.327e-4", "1e15, 2.304e-3"})
    void theOnePhotonPeakHoldsGuansYield(double intensity, double yield) {
        Results results = Cases.run(
                Cases.TABLE_ONE,
                ELECTRONS,
                "output.energy_points=500",
                "pulse.envelope_on=E",
                "pulse.intensity=" + intensity);
        assertRelative(yield, Cases.integral(results, "photoelectrons", "dP_dE", 0, 1.1), 1e-3);
    }

    /** dP/dE in first order, from the closed cross section of hydrogen and the spectrum of a sin² pulse on A. */
    private static double firstOrder(double energy, double photonEnergy, double intensity, int cycles) {
        double omega = energy + 0.5;
        double k = Math.sqrt(2 * energy);
        double dipoleSquared = 128.0
                / 3
                * Math.pow(0.5 / omega, 4)
                / omega
                * Math.exp(-4 * Math.atan(k) / k)
                / (1 - Math.exp(-2 * Math.PI / k));
        double duration = 2 * Math.PI * cycles / photonEnergy;
        DoubleUnaryOperator envelope = detuning ->
                Math.sin(detuning * duration / 2) / detuning / (1 - Math.pow(detuning * duration / (2 * Math.PI), 2));
        double amplitude = omega
                / (2 * photonEnergy)
                * (envelope.applyAsDouble(omega - photonEnergy) - envelope.applyAsDouble(omega + photonEnergy));
        return dipoleSquared * amplitude * amplitude * intensity / 3.50944758e16;
    }

    /** At 0.51 hartree the pulse straddles the threshold, and nearly half of what it excites stays bound. */
    @ParameterizedTest
    @ValueSource(doubles = {0.51, 1.0})
    void hydrogenFollowsTheClosedFormulas(double photonEnergy) {
        Results results =
                Cases.run(Cases.HYDROGEN + Cases.pulse(photonEnergy, 1e9, 12), ELECTRONS, "output.energy_points=1000");
        double[] energies = Cases.column(results, "photoelectrons", "energy");
        double[] exact = Arrays.stream(energies)
                .map(energy -> firstOrder(energy, photonEnergy, 1e9, 12))
                .toArray();
        assertArrayEquals(exact, Cases.column(results, "photoelectrons", "dP_dE"), 1e-3 * Cases.largest(exact));
        double yield = new GaussLegendre(200).integrate(energy -> firstOrder(energy, photonEnergy, 1e9, 12), 0, 1.5);
        assertRelative(yield, Cases.yieldOf(results), 1e-3);
        double[] angular = Arrays.stream(Cases.column(results, "angular_distribution", "angle"))
                .map(angle -> 3 * yield / (4 * Math.PI) * Math.pow(Math.cos(Math.toRadians(angle)), 2))
                .toArray();
        assertArrayEquals(
                angular, Cases.column(results, "angular_distribution", "dP_dOmega"), 1e-3 * Cases.largest(angular));
    }

    /** A kick of q sends electrons along it. The closed form for exp(iq·r) on 1s tests the phases between the waves. */
    @Test
    void aSuddenKickGivesBethesAngularDistribution() {
        double kick = 0.8;
        double duration = 0.02;
        double[] times =
                IntStream.rangeClosed(0, 40).mapToDouble(i -> duration * i / 40).toArray();
        double[] field = Arrays.stream(times)
                .map(t -> -2 * kick / duration * Math.pow(Math.sin(Math.PI * t / duration), 2))
                .toArray();
        Results results =
                Cases.run(Cases.HYDROGEN + "[pulse]\nenvelope = \"file\"\nfield_times = " + Arrays.toString(times)
                        + "\nfield_values = " + Arrays.toString(field) + """

                [numerics]
                gauge = "length"
                grid_spacing = 0.25
                energy_cut = 30
                partial_waves = 14
                [output]
                photoelectrons = true
                max_energy = 1.5
                energy_points = 300
                """);
        double[] exact = Arrays.stream(Cases.column(results, "angular_distribution", "angle"))
                .map(angle -> new GaussLegendre(40)
                        .integrate(k -> k * k * bethe(k, kick, Math.cos(Math.toRadians(angle))), 0, Math.sqrt(3)))
                .toArray();
        assertArrayEquals(
                exact, Cases.column(results, "angular_distribution", "dP_dOmega"), 2e-3 * Cases.largest(exact));
    }

    /** |⟨k| exp(iq·r) |1s⟩|², per volume of momentum. */
    private static double bethe(double k, double q, double cos) {
        double shape =
                q * q * (Math.pow(q - k * cos, 2) + cos * cos) / Math.pow(1 + q * q + k * k - 2 * q * k * cos, 4);
        double coulomb = Math.exp(-2 / k * Math.atan2(2 * k, 1 + q * q - k * k)) / (1 - Math.exp(-2 * Math.PI / k));
        return 64 / (Math.PI * k) * shape * coulomb / (Math.pow(1 + q * q - k * k, 2) + 4 * k * k);
    }

    @Test
    void aResonantPulseFillsTheLabelledStateAsRabiSays() {
        double field = Math.sqrt(1e11 / 3.50944758e16);
        double area = 128 * Math.sqrt(2) / 243 * field * (2 * Math.PI * 20 / 0.375) / 2;
        Results results = Cases.run(Cases.HYDROGEN + Cases.pulse(0.375, 1e11, 20));
        Population excited = results.populations().stream()
                .filter(found -> found.level().label().equals("2p"))
                .findFirst()
                .orElseThrow();
        assertRelative(Math.pow(Math.sin(area / 2), 2), excited.probability(), 1e-3);
        assertEquals(-0.125, excited.level().energy(), 1e-7);
    }

    /** The Coulomb tail hurries a slow packet, which the paper's formula leaves out. */
    @Test
    void figureThreesPacketsSitWhereThePaperPutsThem() {
        double omega = 40 / 27.211386245988;
        Results results = Cases.run(
                Cases.H2PLUS + Cases.pulse(omega, 1e15, 24),
                "numerics.after_pulse=72 cycles",
                "output.snapshots=[\"96 cycles\"]");
        double[] z = Cases.column(results, "wavefunction_0", "z");
        double[] density = Cases.column(results, "wavefunction_0", "density");
        for (int photons = 1; photons <= 4; photons++) {
            double expected = 3.5 * 24 * 2 * Math.PI / omega * Math.sqrt(2 * (photons * omega - 1.102634));
            assertRelative(
                    expected, z[Cases.peak(z, density, expected - 70, expected + 70)], photons == 1 ? 0.05 : 0.015);
        }
    }

    @Test
    void aSnapshotOfHydrogenIsItsGroundState() {
        Results results = Cases.run(Cases.HYDROGEN + Cases.pulse(1, 1e9, 2), "output.snapshots=[0]");
        double[] exact = Arrays.stream(Cases.column(results, "wavefunction_0", "z"))
                .map(z -> Math.exp(-2 * Math.abs(z)) / Math.PI)
                .toArray();
        assertArrayEquals(exact, Cases.column(results, "wavefunction_0", "density"), 1e-4);
        Field2D plane = results.maps().get("density_0");
        double r = Math.hypot(plane.rows().values()[208], plane.columns().values()[190]);
        assertRelative(Math.exp(-2 * r) / Math.PI, plane.values()[208][190], 1e-2);
    }
}
