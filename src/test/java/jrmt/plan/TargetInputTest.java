package jrmt.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.NumericsKeys;
import jrmt.input.TargetKeys;
import jrmt.physics.Gauge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetInputTest {
    /** The keys of [target], separated by semicolons. Other tables may follow. */
    private static Plan plan(String keys, String... overrides) {
        Input input = Input.parse(
                "[pulse]\nphoton_energy = 0.057\nintensity = 1e14\ncycles = 4\n[target]\n" + keys.replace(';', '\n'));
        for (String override : overrides) {
            input = input.withOverride(override);
        }
        return Plan.of(input);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            atom='F'                                                      | not one of
            atom='Ar';molecule='N2'                                       | keep one
            molecule='N2';core='removed'                                  | is for an atom
            molecule='O2';initial_state='3dpig+2'                         | = 1, not 2
            charges=[0]                                                   | no Coulomb tail
            charges=[0];model_potential=[0.1,1,0,0,0,0]                   | too weak to bind
            charges=[1];model_potential=[1,1,0,0,0,0,1,1]                 | takes 6 values
            atom='H-';initial_state='2p'                                  | does not bind
            atom='H';initial_state='2p+2'                                 | no state
            atom='H';initial_states=['1s','2p'];initial_amplitudes=[1]    | as long as
            atom='H';initial_states=['1s','1s'];initial_phases=[0,180]    | add up to nothing
            atom='H';initial_phases=[90]                                  | needs initial_states
            atom='Ar';core='removed';initial_state='3s'                   | in the core
            atom='Ar';core='removed';[numerics];gauge='velocity'          | length gauge
            atom='Ar';[numerics];gauge_radius=0                           | frozen core
            atom='Ar';[numerics];gauge_radius=8;inner_radius=10           | before the join
            atom='H';[numerics];frame='normal'                            | one plane
            molecule='H2';[numerics];frame='major_axis'                   | only an atom
            """)
    void aBadTargetIsRefusedWithItsCause(String keys, String words) {
        String problems =
                assertThrows(InputException.class, () -> plan(keys)).problems().toString();
        assertTrue(problems.contains(words), problems);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "atom='Xe'",
                "atom='F-'",
                "atom='Ne';core='removed'",
                "atom='Ar';initial_state='3p (m = −1)'",
                "molecule='O2';initial_state='3d pi_g +1'",
                "charges=[1,1];separation=40",
            })
    void chosenSettingsDrawNoWarningAndAreChosenAgain(String keys) {
        for (String ellipticity : List.of("0", "1")) {
            Plan plan = plan(keys, "pulse.angle=30", "pulse.ellipticity=" + ellipticity);
            Plan again = Plan.of(Input.parse(plan.settings().toToml()));
            assertEquals(List.of(), plan.warnings());
            assertEquals(plan.settings(), again.settings());
            assertEquals(plan.innerOptions(), again.innerOptions());
            assertEquals(plan.channels().size(), again.channels().size());
        }
    }

    @Test
    void aNegativeIonIsNotItsAtom() {
        assertEquals(0, plan("atom='H-'").target().charge());
        assertEquals(1, plan("atom='H'").target().charge());
    }

    @Test
    void inputsFromBeforeTheNewKeysKeepTheirMeaning() {
        Input removed = plan("atom='Ar';core='removed'").settings();
        Plan saved = Plan.of(removed.without(TargetKeys.CORE));
        assertEquals(4, saved.target().coreStates().size());
        assertEquals(
                Gauge.LENGTH, plan("atom='Ar';core_states=['1s','2s','2p']").gauge());
        assertEquals(Gauge.VELOCITY, plan("atom='Ar'").gauge());

        Input wide = plan("charges=[1,1];separation=8").settings();
        assertEquals(
                0,
                Plan.of(wide.without(NumericsKeys.CONTRACTION_CUT))
                        .innerOptions()
                        .contractionCut());
        Input tilted = plan("atom='H'", "pulse.angle=30").settings();
        assertFalse(Plan.of(tilted.without(NumericsKeys.FRAME)).frame().turns());
    }

    @Test
    void aTiltedLinearFieldOnAnAtomHasTheChannelsOfAnAlignedOne() {
        assertEquals(
                plan("atom='He'").channels().size(),
                plan("atom='He'", "pulse.angle=57", "pulse.azimuth=200")
                        .channels()
                        .size());
    }

    @Test
    void aCircularFieldKeepsAFewChannelsOfEachWave() {
        Plan plan = plan("atom='H'", "pulse.ellipticity=1");
        int waves = plan.channels().waves();
        assertTrue(plan.channels().size() < waves * waves / 4, plan.channels().size() + " in " + waves);
    }
}
