package jrmt.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jrmt.data.Field2D;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.input.Input;
import jrmt.input.Keys;
import jrmt.math.Matrices;
import jrmt.plan.Plan;
import jrmt.run.Commands;
import jrmt.store.ResultStore;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AverageTest {
    private static final String ALIGNED = "inputs/examples/aligned.toml";
    private static final String ELECTRONS = "[output]\nphotoelectrons = true\nenergy_points = 150\nmax_energy = 2\n";

    /** First-order yields of H2+ at 40 eV and 1e12 W/cm², from an independent solver in spheroidal coordinates. */
    private static final double ALONG = 2.350198e-6;

    private static final double ACROSS = 3.210037e-5;

    @TempDir
    Path directory;

    private String command(int status, Object input, String out, String options) {
        return Commands.here(
                status,
                Stream.concat(
                                Stream.of("average", input, "--threads", "1", "--out", directory.resolve(out)),
                                Stream.of(options.split(" ", -1)))
                        .toArray());
    }

    private Results average(Object input, String options) {
        String out = Point.fingerprint(input + options);
        command(0, input, out, options);
        return ResultStore.read(directory.resolve(out)).results();
    }

    private Path file(String toml) throws IOException {
        return Files.writeString(Files.createTempFile(directory, "in", ".toml"), toml);
    }

    private static double atPeak(Results results, String beta) {
        double[] spectrum = results.tables().get("photoelectrons").values("dP_dE");
        return results.tables()
                .get("anisotropy")
                .values(beta)[
                IntStream.range(0, spectrum.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> spectrum[i]))
                        .orElseThrow()];
    }

    private static void assertSameMap(Field2D expected, Field2D found, double tolerance) {
        double sum = 0;
        double gap = 0;
        for (int row = 0; row < expected.values().length; row++) {
            sum += Arrays.stream(expected.values()[row]).sum();
            gap += MathArrays.distance1(expected.values()[row], found.values()[row]);
        }
        assertEquals(0, gap / sum, tolerance);
    }

    @Test
    void aGaussRuleIntegratesPolynomialsOfItsDegree() {
        GaussRule rule = GaussRule.fine(s -> s, s -> 3 * s * s).atLevel(2);
        assertEquals(
                3.0 / 12,
                IntStream.range(0, 5)
                        .mapToDouble(i -> rule.weights()[i] * Math.pow(rule.nodes()[i], 9))
                        .sum(),
                1e-8);
    }

    @Test
    void theFocalAverageOfATwoPhotonYieldHasItsClosedForm() throws IOException {
        String toml = Runner.HYDROGEN
                + "[pulse]\nphoton_energy = 0.29\nintensity = 2e10\nenvelope = gaussian\nfwhm = 5 cycles\n";
        double peak = Runner.yieldOf(Runner.run(Input.parse(toml)));
        assertEquals(peak / 2, Runner.yieldOf(average(file(toml), "--over focus --most-runs 8")), 1e-3 * peak / 2);
        // √π Γ(n − 3/2) / n Γ(n − 1), for n = 2.
        assertEquals(
                peak * Math.PI / 2,
                Runner.yieldOf(average(file(toml), "--over focus --focus volume --most-runs 8")),
                1e-3 * peak * Math.PI / 2);
    }

    @Test
    void isotropicMoleculesGiveTheReferenceYieldAndTheDistributionOfOnePhoton() {
        Results results = average(ALIGNED, "--over orientation --set output.energy_points=150");
        assertEquals((ALONG + 2 * ACROSS) / 3, Runner.yieldOf(results), 3e-4 * Runner.yieldOf(results));
        assertEquals(0, atPeak(results, "beta4"), 1e-4);
        double[] angular = results.tables().get("angular_distribution").values("dP_dOmega");
        assertEquals(
                Runner.yieldOf(results),
                4 * Math.PI * (angular[0] + 2 * angular[angular.length / 4]) / 3,
                1e-3 * Runner.yieldOf(results));
        assertEquals(List.of(), results.warnings());
    }

    @Test
    void tasksShareAnAlignedAverageAndOnlyTheSameOneMayGoOn() throws IOException {
        String options = "--over orientation --alignment 0.8 --set output.photoelectrons=false";
        Commands.assertSays(command(0, ALIGNED, "out", options + " --part 2/2"), "This part is done");
        assertFalse(ResultStore.isFinished(directory.resolve("out")));
        Commands.assertSays(command(0, ALIGNED, "out", options + " --part 1/2"), "⟨cos²θ⟩ = 0.8");
        double found = Runner.yieldOf(ResultStore.read(directory.resolve("out")).results());
        assertEquals(0.8 * ALONG + 0.2 * ACROSS, found, 3e-4 * found);
        assertFalse(command(0, ALIGNED, "out", options).contains("Run "));
        Commands.assertSays(
                Files.readString(directory.resolve("out/average.json")), "\"meets_tolerance\": true", "normalisation");
        Commands.assertSays(command(2, ALIGNED, "out", options.replace("0.8", "0.7")), "--force");
    }

    /** The short cut for linear light, by the amplitudes, against the sum over the azimuth, which needs none. */
    @Test
    void aTurnAboutTheFieldIsTheSameFromTheAmplitudesAsFromRuns() throws IOException {
        Path input = file(Runner.HYDROGEN
                + "initial_state = 2p\n[pulse]\nphoton_energy = 0.8\nintensity = 1e12\ncycles = 4\nangle = 30\n"
                + ELECTRONS + "harmonics = true\n");
        Results axial = average(input, "--over m");
        Results byRuns = average(input, "--over m --set pulse.ellipticity=1e-6");
        for (String name : axial.maps().keySet()) {
            assertSameMap(byRuns.maps().get(name), axial.maps().get(name), name.equals("projected_map") ? 1e-2 : 1e-3);
        }
        for (ComparedResult reading : ComparedResult.of(axial)) {
            assertEquals(0, reading.excess(reading.distance(axial, byRuns), axial, 1e-4), 1, reading.name());
        }
        assertEquals(0, atPeak(axial, "beta4"), 1e-3);
    }

    /** In weak light, isotropic molecules answer as an atom does: along the field, whatever its polarisation. */
    @Test
    void theHarmonicsOfIsotropicMoleculesAddAsAmplitudes() throws IOException {
        String toml =
                "[target]\ncharges = [1, 1]\nseparation = 1.4\n[pulse]\nphoton_energy = 2\nintensity = 1e11\ncycles = 3\n"
                        + "[numerics]\naccuracy = draft\npartial_waves = 5\ncusp_waves = 10\n[output]\nharmonics = true\n";
        Table linear = average(file(toml), "--over orientation").tables().get("harmonics");
        Table along = Runner.run(Input.parse(toml)).tables().get("harmonics");
        Table across =
                Runner.run(Input.parse(toml).with(Keys.ANGLE, 90.0)).tables().get("harmonics");
        int first = Arrays.binarySearch(linear.values("order"), 1);
        Function<Table, Complex> amplitude = table ->
                new Complex(0, table.values("phase")[first]).exp().multiply(Math.sqrt(table.values("parallel")[first]));
        Complex expected =
                amplitude.apply(along).add(amplitude.apply(across).multiply(2)).divide(3);
        assertEquals(0, amplitude.apply(linear).subtract(expected).norm(), 1e-3 * expected.norm());
        assertEquals(0, linear.values("perpendicular")[first], 1e-20);
    }

    @Test
    void halfATurnOfTheCarrierPhaseStandsForTheWhole() throws IOException {
        String toml = Runner.HYDROGEN + "[pulse]\nphoton_energy = 0.45\nintensity = 1e14\ncycles = 2\n" + ELECTRONS;
        Results half = average(file(toml), "--over cep");
        double[] expected = new double[half.tables().get("angular_distribution").rows()];
        for (int phase = 0; phase < 6; phase++) {
            Matrices.addScaled(
                    expected,
                    1.0 / 6,
                    Runner.run(Input.parse(toml).with(Keys.CEP, 60.0 * phase))
                            .tables()
                            .get("angular_distribution")
                            .values("dP_dOmega"));
        }
        assertArrayEquals(expected, half.tables().get("angular_distribution").values("dP_dOmega"), 1e-3 * expected[0]);
    }

    /**
     * The full three-body energies of v = 0 and 1 are those of arXiv:1407.1973. A curve for fixed nuclei lacks the adiabatic
     * correction, about 2.6e-4 hartree for both levels.
     */
    @Test
    void theMolecularIonVibratesAsPublished() throws IOException {
        Path input = file(
                "[target]\ncharges = [1, 1]\nseparation = 2\n[pulse]\nphoton_energy = 3\nintensity = 1e11\ncycles = 3\n");
        AverageRequest request = new AverageRequest(
                Set.of(AverageRequest.Over.VIBRATION),
                AverageRequest.Focus.JET,
                1.0 / 3,
                Optional.empty(),
                1,
                Optional.empty(),
                OptionalDouble.empty(),
                9);
        Ensemble ensemble = new VibrationEnsemble(Plan.of(Input.read(input, List.of())), request);
        List<?> energies = (List<?>) ensemble.details().get("vibrational_energies");

        assertEquals(-0.597139063, (Double) energies.get(0), 3e-4);
        assertEquals(0.597139063 - 0.587155679, (Double) energies.get(1) - (Double) energies.get(0), 1e-5);
        assertEquals(
                1, ensemble.nodes(2).stream().mapToDouble(Ensemble.Node::weight).sum(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--over focus --focus volume | infinite",
                "--over orientation --alignment 1.5 | 0.01 to 0.99",
                "--over cep --alignment 0.5 | needs --over orientation",
                "--over cep --cep-of 2 | number of pulses",
                "--over vibration --set target.charges=[2,1] | --reduced-mass",
                "--over orientation --set target.atom=H | no axis"
            })
    void saysWhatCannotBeAveraged(String options, String cause) {
        Commands.assertSays(command(2, ALIGNED, "out", options), cause);
    }
}
