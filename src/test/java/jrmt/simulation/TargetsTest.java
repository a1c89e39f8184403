package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jrmt.data.BoundLevel;
import jrmt.data.Population;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetsTest {
    @Test
    void heliumIonIsHydrogenScaledByTheCharge() {
        Results hydrogen = Cases.run(Cases.HYDROGEN + Cases.pulse(0.2, 2e14, 3));
        Results ion = Cases.run("[target]\ncharges = [2]\n" + Cases.pulse(0.8, 64 * 2e14, 3));
        assertEquals(-2, ion.summary().get("ground_energy"), 1e-7);
        assertRelative(Cases.yieldOf(hydrogen), Cases.yieldOf(ion), 1e-4);
    }

    @Test
    void swappingTheChargesAndTheFieldsSignChangesNothing() {
        String toml = "[target]\ncharges = [2, 1]\nseparation = 1.2\n" + Cases.pulse(1.5, 2e16, 2);
        Results first = Cases.run(toml);
        assertRelative(
                Cases.yieldOf(first), Cases.yieldOf(Cases.run(toml, "target.charges=[1,2]", "pulse.cep=180")), 1e-8);
        assertTrue(Math.abs(Cases.yieldOf(Cases.run(toml, "target.charges=[1,2]")) / Cases.yieldOf(first) - 1) > 1e-2);
    }

    /** The measured first ionization energies, in eV. */
    @ParameterizedTest
    @CsvSource({"He, 1s, 24.587", "Ne, 2p, 21.565", "Ar, 3p, 15.760"})
    void modelAtomsHaveTheirIonizationEnergiesAndNoCore(String atom, String label, double measured) {
        BoundLevel lowest = Levels.of(Plan.ofTarget(Input.parse("[target]\natom = \"" + atom + "\"\n")))
                .get(0);
        assertEquals(label, lowest.label());
        assertRelative(measured, -lowest.energy() * 27.211386245988, 1e-2);
    }

    @Test
    void aModelAtomsSpectrumAddsUpToItsYield() {
        Results results = Cases.run(
                "[target]\natom = \"Ne\"\n" + Cases.pulse(1.5, 1e13, 6),
                "output.photoelectrons=true",
                "output.energy_points=400");
        assertRelative(Cases.yieldOf(results), Cases.integral(results, "photoelectrons", "dP_dE", 0, 9), 1e-3);
    }

    @Test
    void aTableOfCoulombsPotentialGivesHydrogensLevels() {
        double[] radii =
                IntStream.range(0, 40).mapToDouble(i -> 0.01 * Math.pow(1.2, i)).toArray();
        List<BoundLevel> levels = Levels.of(Plan.ofTarget(
                Input.parse("[target]\npotential_radii = " + Arrays.toString(radii) + "\npotential_values = "
                        + Arrays.toString(Arrays.stream(radii).map(r -> -1 / r).toArray()))));
        assertEquals(1 + 3 + 6 + 10 + 15, levels.size());
        for (BoundLevel level : levels) {
            assertEquals(-0.5 / Math.pow(level.label().charAt(0) - '0', 2), level.energy(), 1e-7, level.label());
        }
    }

    @ParameterizedTest
    @CsvSource({"2pσu, -0.667534392", "2pπu, -0.428771820", "3pσu, -0.255413165"})
    void anExcitedInitialStateStaysPutWithoutAField(String label, double energy) {
        Results results = Cases.run(Cases.H2PLUS + Cases.pulse(1, 0, 5), "target.initial_state=" + label);
        assertEquals(energy, results.summary().get("ground_energy"), 3e-5);
        assertEquals(0, Cases.depletion(results), 1e-10);
    }

    @Test
    void transitionsUpAndDownAreEquallyLikely() {
        String toml = Cases.HYDROGEN + Cases.pulse(0.42, 5e13, 4);
        assertRelative(
                population(Cases.run(toml), "3p"), population(Cases.run(toml, "target.initial_state=3p"), "1s"), 1e-3);
    }

    private static double population(Results results, String label) {
        return results.populations().stream()
                .filter(found -> found.level().label().equals(label))
                .mapToDouble(Population::probability)
                .sum();
    }
}
