package jrmt.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
    private static Input input(String overrides) {
        Input input = Input.parse(
                "[target]\ncharges = [1, 1]\nseparation = 2.0\n[pulse]\nphoton_energy = 0.1\nintensity = 1e14\ncycles = 4\n");
        for (String override : overrides.split(" ")) {
            input = input.withOverride(override);
        }
        return input;
    }

    @Test
    void theBoxHoldsWhatAWeakEarlyPulseExcites() {
        String pump = "[[pulse]]\nphoton_energy = 0.49\nintensity = 1e10\ncycles = 10\n";
        String probe = "[[pulse]]\nphoton_energy = 0.3\nintensity = 1e14\ncycles = 4\ndelay = 3000\n";
        Plan plan = Plan.of(Input.parse("[target]\ncharges = [1]\n" + pump + probe));
        assertTrue(plan.get(Keys.OUTER_RADIUS) - plan.get(Keys.ABSORBER_WIDTH) > Math.cbrt(4.5 * 3000 * 3000));
    }

    @Test
    void theTargetsOwnPlanIgnoresWhatThePulseAsksFor() {
        assertEquals(List.of(), Plan.ofTarget(input("output.snapshots=[240]")).get(Keys.SNAPSHOTS));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pulse.cep=0",
                "output.photoelectrons=true",
                "numerics.method=basis",
                "numerics.method=grid",
                "numerics.gauge=length"
            })
    void chosenSettingsAreChosenAgain(String overrides) {
        Input settings = Plan.of(input(overrides)).settings();
        assertEquals(settings, Plan.of(Input.parse(settings.toToml())).settings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numerics.inner_radius=3                            | numerics.inner_radius
            numerics.outer_radius=10                           | numerics.outer_radius
            numerics.outer_radius=40 numerics.absorber_width=35 | numerics.absorber_width
            numerics.energy_cut=100                            | numerics.energy_cut
            numerics.taylor_order=6                            | numerics.taylor_order
            numerics.knots=[0,2,1,12]                          | numerics.knots
            numerics.time_step=1e-7                            | numerics.time_step
            numerics.partial_waves=3 target.initial_state=3dσg | numerics.partial_waves
            numerics.method=grid numerics.join=surface         | numerics.join
            pulse.angle=30 numerics.max_m=0                    | numerics.max_m
            output.snapshots=[1000]                            | output.snapshots
            target.initial_state=2p                            | target.initial_state
            pulse.intensity=1e22 pulse.photon_energy=0.001     | numerics.partial_waves
            target.separation=100                              | numerics.cusp_waves
            """)
    void anImpossibleSettingIsRefusedByName(String overrides, String key) {
        InputException refusal = assertThrows(InputException.class, () -> Plan.of(input(overrides)));
        assertTrue(
                refusal.problems().toString().contains(key), refusal.problems().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numerics.grid_spacing=0.6                  | too coarse
            numerics.partial_waves=6                   | too few partial waves
            numerics.energy_cut=3                      | energy_cut
            numerics.knot_spacing=1.5                  | knots
            numerics.multipoles=0                      | multipoles
            numerics.response_order=1                  | response_order
            numerics.window_threshold=1e-5             | window_threshold
            output.harmonics=true output.sample_interval=5 | fold back
            numerics.cusp_waves=0                      | cusp_waves
            numerics.outer_radius=50                   | eats electrons
            numerics.absorber_width=3                  | reflect
            numerics.absorber_strength=0.01            | come back
            pulse.envelope_on=E pulse.cycles=1.3       | integral
            """)
    void aDoubtfulSettingIsWarnedOf(String overrides, String words) {
        assertEquals(List.of(), Plan.of(input("pulse.cep=0")).warnings());
        List<String> warnings = Plan.of(input(overrides)).warnings();
        assertTrue(warnings.toString().contains(words), warnings.toString());
    }
}
