package jrmt.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jrmt.cluster.Transport;
import jrmt.data.Results;
import jrmt.inner.Device;
import jrmt.input.InputException;
import jrmt.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The hand-off against the projection, which holds every electron in its box. */
class HandOffTest {
    private static final String SPECTRUM = "[output]\nphotoelectrons = true\nenergy_points = 1500\n";
    private static final String HANDOFF = "numerics.spectrum_method=handoff";
    private static final String PROJECTION = "numerics.spectrum_method=projection";
    private static final String SMALL = Cases.HYDROGEN + Cases.pulse(0.2, 4e14, 12) + SPECTRUM + "harmonics = true\n";

    private static Stream<String> inputs() {
        return Stream.of(
                Cases.HYDROGEN + Cases.pulse(0.057, 1e14, 4),
                Cases.H2PLUS + Cases.pulse(0.3, 1e15, 10),
                Cases.HYDROGEN + Cases.pulse(0.8, 3e14, 30)
                        + "ellipticity = 0.5\nangle = 30\nroll = 40\n[numerics]\npartial_waves = 5\n",
                "[target]\ncharges = [1]\ninitial_state = \"2p1\"\n" + Cases.pulse(0.3, 1e13, 20),
                Cases.HYDROGEN + Cases.pulse(0.3, 2e14, 4).replace("[pulse]", "[[pulse]]")
                        + Cases.pulse(0.9, 1e13, 6).replace("[pulse]", "[[pulse]]")
                        + "delay = 260\nangle = 90\n[numerics]\npartial_waves = 7\n");
    }

    /** The area between two curves over the area under the first, within a band of energies. */
    private static double distance(Results exact, Results found, double from, double to) {
        double[] energies = Cases.column(exact, "photoelectrons", "energy");
        double[] right = Cases.column(exact, "photoelectrons", "dP_dE");
        double[] other = Cases.column(found, "photoelectrons", "dP_dE");
        int[] band = IntStream.range(0, energies.length)
                .filter(i -> energies[i] >= from && energies[i] < to)
                .toArray();
        return Arrays.stream(band)
                        .mapToDouble(i -> Math.abs(other[i] - right[i]))
                        .sum()
                / Arrays.stream(band).mapToDouble(i -> right[i]).sum();
    }

    private static double distance(double[][] exact, double[][] found) {
        double apart = 0;
        double total = 0;
        for (int row = 0; row < exact.length; row++) {
            for (int i = 0; i < exact[row].length; i++) {
                apart += Math.abs(found[row][i] - exact[row][i]);
                total += Math.abs(exact[row][i]);
            }
        }
        return apart / total;
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void theSpectrumTheMapTheAmplitudesAndTheYieldAreThoseOfALargeBox(String input) {
        Results exact = Cases.run(input + SPECTRUM, PROJECTION);
        Results found = Cases.run(input + SPECTRUM, HANDOFF);
        assertTrue(
                found.summary().get("handed_off") > 0.02 * Cases.yieldOf(found),
                "too little was handed off: " + found.summary());
        double top = Cases.largest(Cases.column(exact, "photoelectrons", "energy"));
        double[] edges = {0, 0.01, 0.05, 0.15, 0.3, 0.5};
        for (int band = 1; band < edges.length; band++) {
            assertEquals(0, distance(exact, found, edges[band - 1] * top, edges[band] * top), 2e-3, "band " + band);
        }
        assertEquals(
                0,
                distance(
                        exact.maps().get("momentum_map").values(),
                        found.maps().get("momentum_map").values()),
                3e-3);
        assertEquals(
                0,
                distance(
                        exact.amplitudes().orElseThrow().real(),
                        found.amplitudes().orElseThrow().real()),
                5e-3);
        Cases.assertRelative(Cases.yieldOf(exact), Cases.yieldOf(found), 5e-4);
        assertEquals(
                exact.warnings().size(),
                found.warnings().size(),
                found.warnings().toString());
    }

    @Test
    void theHarmonicsCountTheElectronsThatHaveLeftByHandOffOrByTheAbsorber() {
        Results exact = Cases.run(SMALL, PROJECTION);
        for (Results found : List.of(Cases.run(SMALL, HANDOFF), Cases.run(SMALL, "output.photoelectrons=false"))) {
            assertTrue(found.summary().get("absorbed") > 0.1 * Cases.yieldOf(found));
            for (String form : List.of("dipole", "velocity", "acceleration")) {
                for (int order = 1; order <= 5; order += 2) {
                    Cases.assertRelative(
                            Cases.integral(exact, "harmonics", "acceleration", order - 1, order + 1),
                            Cases.integral(found, "harmonics", form, order - 1, order + 1),
                            1e-2);
                }
            }
        }
    }

    @Test
    void ranksAndTheScalarKernelAgreeToRoundingAndAResumedRunToTheBit() {
        Plan plan = Cases.plan(SMALL, HANDOFF, "numerics.after_pulse=20");
        Results alone = Cases.finish(plan, Transport.alone()).results();
        assertSame(alone, Cases.runOnRanks(plan, 4), 1e-12);
        assertSame(alone, Cases.run(SMALL, HANDOFF, "numerics.after_pulse=20", "numerics.kernel=scalar"), 1e-9);
        Hardware hardware = new Hardware(1, Device.cpu());
        try (Simulation first = Simulation.start(plan, Transport.alone(), hardware);
                Simulation second = Simulation.start(plan, Transport.alone(), hardware)) {
            while (first.time() < 0.85 * plan.field().duration()) {
                first.advance(Double.POSITIVE_INFINITY);
            }
            second.restore(first.saveShared(), values -> values.copyFrom(first.saveSlab()));
            while (!second.finished()) {
                second.advance(Double.POSITIVE_INFINITY);
            }
            assertSame(alone, second.results(), 0);
        }
    }

    private static void assertSame(Results expected, Results found, double tolerance) {
        expected.summary()
                .forEach((name, value) -> assertEquals(value, found.summary().get(name), tolerance, name));
        for (String[] column : new String[][] {{"photoelectrons", "dP_dE"}, {"timeseries", "dipole_z"}}) {
            assertArrayEquals(
                    Cases.column(expected, column[0], column[1]), Cases.column(found, column[0], column[1]), tolerance);
        }
    }

    @Test
    void itIsChosenWhereItIsCheaperAndTheBoxIsLeftOpen() {
        String infrared = Cases.HYDROGEN + Cases.pulse(0.0228, 1e14, 2) + SPECTRUM;
        assertTrue(Cases.plan(infrared).numerics().handOff().isPresent());
        assertEquals(List.of(), Cases.plan(infrared).warnings());
        for (String override : List.of("numerics.outer_radius=900", "output.snapshots=[400]")) {
            assertTrue(Cases.plan(infrared, override).numerics().handOff().isEmpty(), override);
        }
        assertTrue(Cases.plan(Cases.TABLE_ONE + SPECTRUM).numerics().handOff().isEmpty());
        assertTrue(Cases.plan(infrared, "numerics.handoff_radius=100")
                .warnings()
                .toString()
                .contains("handoff_radius"));
        for (String override : List.of(
                "numerics.gauge=length",
                "numerics.outer_radius=50",
                "numerics.handoff_radius=5",
                "numerics.absorber_width=9")) {
            assertThrows(InputException.class, () -> Cases.plan(infrared, HANDOFF, override), override);
        }
    }
}
