package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import jrmt.data.Amplitudes;
import jrmt.data.Column;
import jrmt.data.Results;
import jrmt.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Signed m, superpositions, and the turned frame in which an atom is computed. */
class InitialStateTest {
    private static final String PACKET = Cases.HYDROGEN
            + "initial_states = [\"1s\", \"2p\"]\ninitial_amplitudes = [0.8, 0.6]\ninitial_phases = [0, 90]\n"
            + Cases.pulse("\"8 eV\"", 2e13, 4);

    private static double population(Results results, String label) {
        return results.populations().stream()
                .filter(found -> found.level().label().equals(label))
                .findFirst()
                .orElseThrow()
                .probability();
    }

    @ParameterizedTest
    @ValueSource(strings = {"diagonalise", "imaginary_time"})
    void aWavePacketEndsAsAnIndependentSolverFinds(String method) {
        Results results = Cases.run(PACKET, "numerics.initial_method=" + method);
        assertEquals(0.789953, population(results, "1s"), 2e-6);
        assertEquals(0.206212, population(results, "2p"), 2e-6);
    }

    /** The states' dipole is 1.0499426, and they beat at the difference of their energies. */
    @Test
    void anElectronPutOnTheUpperNucleusSwingsBetweenTheTwo() {
        Results results = Cases.run(
                Cases.H2PLUS + "initial_states = [\"1ssg\", \"2psu\"]\n" + Cases.pulse(1, 0, 3),
                "output.harmonics=true");
        double[] expected = Arrays.stream(Cases.column(results, "timeseries", "time"))
                .map(time -> 1.0499426 * Math.cos((1.102634214 - 0.667534392) * time))
                .toArray();
        assertArrayEquals(expected, Cases.column(results, "timeseries", "dipole_z"), 3e-4);
    }

    @Test
    void aRingCurrentIsStationaryAndOnlyOneHelicityTakesItDown() {
        String toml = Cases.HYDROGEN + "initial_state = \"2p+1\"\n" + Cases.pulse(0.375, 1e11, 6)
                + "ellipticity = 1\nangle = 90\nroll = 90\n";
        assertEquals(0, Cases.depletion(Cases.run(toml, "pulse.intensity=0")), 1e-10);
        double down = population(Cases.run(toml), "1s");
        assertTrue(population(Cases.run(toml, "pulse.ellipticity=-1"), "1s") < 1e-6 * down);
        assertRelative(
                down, population(Cases.run(toml, "pulse.ellipticity=-1", "target.initial_state=2p-1"), "1s"), 1e-9);
    }

    @Test
    void aMoleculesRingCurrentIonizesAsTheMeanOfItsRealParts() {
        String toml = Cases.H2PLUS + "initial_state = \"2ppiu\"\n" + Cases.pulse(0.8, 1e11, 3) + "angle = 90\n";
        double mean = (Cases.yieldOf(Cases.run(toml)) + Cases.yieldOf(Cases.run(toml, "pulse.azimuth=90"))) / 2;
        assertRelative(mean, Cases.yieldOf(Cases.run(toml, "target.initial_state=2ppiu-1")), 1e-5);
    }

    /** A linear field is turned onto z, and so is a slim ellipse's major axis, and a round one's normal. */
    @ParameterizedTest
    @CsvSource({"0, major_axis", "0.2, major_axis", "1, normal"})
    void aTurnedFrameChangesNoResult(double ellipticity, String frame) {
        String toml = Cases.HYDROGEN + "initial_states = [\"1s\", \"2p+1\"]\ninitial_phases = [0, 40]\n"
                + Cases.pulse(0.5, 1e14, 2) + "angle = 50\nazimuth = 25\nroll = 10\nellipticity = " + ellipticity
                + "\n[output]\nharmonics = true\nphotoelectrons = true\nenergy_points = 40\n"
                + "[numerics]\npartial_waves = 6\nmax_m = 5\ntime_step = 0.05\n";
        Results input = Cases.run(toml);
        Results turned = Cases.run(toml, "numerics.frame=" + frame);
        for (String table : List.of("timeseries", "harmonics", "angular_distribution")) {
            for (Column column : input.tables().get(table).columns()) {
                if (!column.name().equals("phase")) {
                    assertArrayEquals(
                            column.values(),
                            Cases.column(turned, table, column.name()),
                            1e-7 * Cases.largest(column.values()) + 1e-14,
                            column.name());
                }
            }
        }
        input.populations()
                .forEach(level -> assertEquals(
                        level.probability(), population(turned, level.level().label()), 1e-9));
        Amplitudes expected = input.amplitudes().orElseThrow();
        Amplitudes found = turned.amplitudes().orElseThrow();
        assertArrayEquals(expected.m(), found.m());
        for (int energy = 0; energy < expected.energies().length; energy++) {
            assertArrayEquals(expected.real()[energy], found.real()[energy], 1e-8);
            assertArrayEquals(expected.imaginary()[energy], found.imaginary()[energy], 1e-8);
        }
    }

    @Test
    void theChannelsThatAnEllipseLeavesOutAreEmpty() {
        for (String ellipticity : List.of("0.15", "1")) {
            String toml = Cases.HYDROGEN + Cases.pulse(0.085, 1e14, 1.5) + "ellipticity = " + ellipticity + "\n";
            Plan all = Cases.plan(toml, "numerics.max_m=100");
            assertTrue(Cases.plan(toml).channels().size() < 0.8 * all.channels().size());
            Results few = Cases.run(toml);
            assertRelative(Cases.yieldOf(Cases.run(toml, "numerics.max_m=100")), Cases.yieldOf(few), 1e-4);
            assertEquals(List.of(), few.warnings());
        }
    }

    @Test
    void ranksAgreeForAComplexStateWithAFrozenCore() {
        Plan plan = Cases.plan(
                "[target]\natom = \"Ne\"\ninitial_state = \"2p-1\"\n" + Cases.pulse(1, 1e14, 2) + "angle = 40\n");
        assertRelative(Cases.depletion(Cases.runOnRanks(plan, 1)), Cases.depletion(Cases.runOnRanks(plan, 3)), 1e-10);
    }
}
