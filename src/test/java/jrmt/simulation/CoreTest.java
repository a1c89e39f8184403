package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import jrmt.data.BoundLevel;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.input.Units;
import jrmt.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Model atoms, whose occupied core is kept or removed. */
class CoreTest {
    private static final String ARGON = "[target]\natom = \"Ar\"\n";
    private static final String BLUE = Cases.pulse(0.114, 1e14, 4);

    @ParameterizedTest
    @ValueSource(strings = {"velocity", "length"})
    void argonWithItsCoreKeptLosesWhatAnIndependentSolverFinds(String gauge) {
        Results results = Cases.run(ARGON + BLUE, "numerics.gauge=" + gauge);
        assertRelative(5.71546e-3, Cases.depletion(results), 2e-5);
        assertEquals(List.of(), results.warnings());
    }

    @Test
    void theRemovedCoreIsTheReleasedModel() {
        assertRelative(5.477e-3, Cases.depletion(Cases.run(ARGON + BLUE, "target.core=removed")), 2e-4);
    }

    @Test
    void theCoreDoesNotSetTheStep() {
        double hydrogen = Cases.run(Cases.HYDROGEN + BLUE).summary().get("steps");
        assertTrue(Cases.run(ARGON + BLUE).summary().get("steps") < 1.4 * hydrogen);
    }

    /** Xenon's 4d shell is the shallowest that is ever frozen. */
    @Test
    void aFrozenShellActsAsASteppedOne() {
        String toml = "[target]\natom = \"Xe\"\n" + Cases.pulse(0.114, 1e14, 2);
        Results stepped = Cases.run(toml, "numerics.gauge=length", "numerics.core_depth=3");
        assertRelative(Cases.yieldOf(stepped), Cases.yieldOf(Cases.run(toml)), 2e-4);
    }

    @Test
    void theGaugesAgreeForAnEllipticalPulseWithANetImpulse() {
        String toml = ARGON + "initial_state = \"3p+1\"\n" + Cases.pulse(0.4, 5e14, 1.3)
                + "envelope_on = \"E\"\nellipticity = 0.5\nangle = 30\n";
        Results length = Cases.run(toml, "numerics.gauge=length");
        Results velocity = Cases.run(toml);
        assertRelative(Cases.yieldOf(length), Cases.yieldOf(velocity), 3e-4);
        assertRelative(Cases.depletion(length), Cases.depletion(velocity), 3e-4);
    }

    @Test
    void argonsThreeHarmonicFormsAgreeAndShowTheCooperMinimum() {
        Results results = Cases.run(ARGON + Cases.pulse(0.057, 2e14, 3), "output.harmonics=true");
        for (int order = 5; order < 41; order += 4) {
            double acceleration = Cases.integral(results, "harmonics", "acceleration", order, order + 4);
            assertRelative(acceleration, Cases.integral(results, "harmonics", "dipole", order, order + 4), 3e-2);
            assertRelative(acceleration, Cases.integral(results, "harmonics", "velocity", order, order + 4), 1e-2);
        }
        // The orders 27 to 31 are 42 to 48 eV.
        double minimum = Cases.integral(results, "harmonics", "acceleration", 27, 31);
        assertTrue(minimum < 0.05 * Cases.integral(results, "harmonics", "acceleration", 15, 19));
        assertTrue(minimum < 0.5 * Cases.integral(results, "harmonics", "acceleration", 32, 36));
    }

    /** The field turns from x to y, as the electron of m = +1 does. */
    @Test
    void theCounterRotatingElectronIonizesMore() {
        String toml = ARGON + Cases.pulse(0.114, 1e14, 2) + "ellipticity = 1\nangle = 90\nroll = 90\n";
        double with = Cases.yieldOf(Cases.run(toml, "target.initial_state=3p+1"));
        assertTrue(Cases.yieldOf(Cases.run(toml, "target.initial_state=3p-1")) > 2 * with);
    }

    @Test
    void theFittedAtomsAreWhatTheFitGivesAndHaveTheMeasuredEnergies() {
        for (ModelFit.Model model : ModelFit.MODELS) {
            if (model.separation() == 0) {
                String fitted = "[target]\ncharges = [" + model.charge() + "]\nmodel_potential = "
                        + Arrays.toString(ModelFit.fit(model));
                Plan builtIn = Plan.ofTarget(Input.parse("[target]\natom = \"" + model.name() + "\""));
                assertRelative(
                        Plan.ofTarget(Input.parse(fitted)).target().multipole(0, 1),
                        builtIn.target().multipole(0, 1),
                        1e-4);
                BoundLevel lowest = Levels.of(builtIn).get(0);
                assertEquals(model.levels().get(0).label(), lowest.label());
                assertRelative(model.levels().get(0).electronVolts(), -lowest.energy() * Units.HARTREE_EV, 2e-4);
            }
        }
    }
}
