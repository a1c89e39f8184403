package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import jrmt.cluster.Transport;
import jrmt.data.RunFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run says so when its own numbers show that it is wrong. */
class ChecksTest {
    private static final String STRONG = Cases.HYDROGEN + Cases.pulse(0.2, 5e14, 3);

    @Test
    void aStepThatIsTooLongStopsTheRunAndNamesOneThatWorks() {
        RunFailure failure = assertThrows(RunFailure.class, () -> Cases.run(STRONG, "numerics.time_step=0.3"));
        String advised = failure.getMessage().replaceAll(".*numerics.time_step to (\\S+) or less", "$1");
        assertRelative(
                Cases.yieldOf(Cases.run(STRONG)),
                Cases.yieldOf(Cases.run(STRONG, "numerics.time_step=" + advised)),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numerics.partial_waves=4                                  | top partial wave
            numerics.partial_waves=4 numerics.method=basis            | top partial wave
            output.photoelectrons=true output.max_energy=0.2          | spectrum's area
            pulse.angle=40 numerics.max_m=1                           | highest m
            pulse.photon_energy=2 numerics.grid_spacing=1.1           | gets their energy wrong
            numerics.outer_radius=60 output.photoelectrons=true       | spectrum lacks
            numerics.outer_radius=30 numerics.absorber_width=0        | were reflected
            numerics.outer_radius=30 numerics.method=basis            | were reflected
            """)
    void whatTheRunMeasuresIsWarnedOf(String overrides, String words) {
        String warnings = Cases.run(STRONG, overrides.split(" ")).warnings().toString();
        assertTrue(warnings.contains(words), warnings);
    }

    @Test
    void theDefaultsDrawNoWarningAndTheirSettingsRunAgainToTheSameBits() {
        Simulation first = Cases.finish(Cases.plan(STRONG), Transport.alone());
        assertEquals(List.of(), first.results().warnings());
        assertEquals(
                first.results().summary(), Cases.run(first.settings().toToml()).summary());
    }
}
