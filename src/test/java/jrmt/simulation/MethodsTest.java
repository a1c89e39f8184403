package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import jrmt.cluster.ThreadTransport;
import jrmt.cluster.Transport;
import jrmt.data.Results;
import jrmt.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other ways to the same answer: the paper's other methods, and runs with each short cut taken out. */
class MethodsTest {
    private static final double YIELD = 2.352967e-4;
    private static final String STRONG =
            Cases.HYDROGEN + Cases.pulse(0.1, 2e14, 3) + "[output]\nphotoelectrons = true\nenergy_points = 600\n";

    @Test
    void theInnerRadiusDoesNotMatter() {
        double middle = Cases.yieldOf(Cases.run(Cases.TABLE_ONE, "numerics.inner_radius=12.9"));
        assertRelative(middle, Cases.yieldOf(Cases.run(Cases.TABLE_ONE, "numerics.inner_radius=10")), 3e-6);
        assertRelative(middle, Cases.yieldOf(Cases.run(Cases.TABLE_ONE, "numerics.inner_radius=14.9")), 3e-6);
    }

    @Test
    void withoutAnAbsorberTheNormHolds() {
        Results results = Cases.run(Cases.TABLE_ONE, "numerics.absorber_width=0", "pulse.intensity=1e15");
        Arrays.stream(Cases.column(results, "timeseries", "norm")).forEach(norm -> assertEquals(1, norm, 1e-9));
        assertEquals(List.of(), results.warnings());
    }

    @Test
    void thePapersMeasureComesToTheYieldAfterThePulse() {
        Results results = Cases.run(Cases.TABLE_ONE, "numerics.after_pulse=10 cycles");
        assertRelative(YIELD, 1 - results.summary().get("inner_population"), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"numerics.method=basis, 3e-4", "numerics.join=surface, 3e-4", "numerics.kernel=scalar, 3e-4"})
    void tableOneByAnotherRoute(String route, double tolerance) {
        assertRelative(YIELD, Cases.yieldOf(Cases.run(Cases.TABLE_ONE, route)), tolerance);
    }

    @Test
    void theGridConvergesAsTheSquareOfItsSpacing() {
        double coarse =
                Cases.yieldOf(Cases.run(Cases.TABLE_ONE, "numerics.method=grid", "numerics.grid_spacing=0.2")) - YIELD;
        Results fine = Cases.run(
                Cases.TABLE_ONE,
                "numerics.method=grid",
                "numerics.grid_spacing=0.1",
                "numerics.outer_radius=80",
                "output.photoelectrons=true",
                "output.energy_points=300");
        assertEquals(4.5, coarse / (Cases.yieldOf(fine) - YIELD), 0.7);
        assertRelative(Cases.yieldOf(fine), Cases.integral(fine, "photoelectrons", "dP_dE", 0, 9), 1e-2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1sσg", "2sσg"})
    void imaginaryTimeFindsTheDiagonalisedState(String state) {
        String toml = Cases.H2PLUS + "initial_state = \"" + state + "\"\n" + Cases.pulse(1.5, 1e13, 2);
        Results diagonalised = Cases.run(toml, "numerics.outer_radius=90");
        Results relaxed = Cases.run(toml, "numerics.outer_radius=90", "numerics.initial_method=imaginary_time");
        assertEquals(
                diagonalised.summary().get("ground_energy"), relaxed.summary().get("ground_energy"), 1e-8);
        assertRelative(Cases.yieldOf(diagonalised), Cases.yieldOf(relaxed), 1e-4);
    }

    @Test
    void imaginaryTimeDoesNotFallIntoALowerSymmetry() {
        Results results = Cases.run(
                Cases.HYDROGEN + "initial_state = \"3d\"\n" + Cases.pulse(1, 1e10, 2),
                "numerics.initial_method=imaginary_time",
                "numerics.outer_radius=120");
        assertEquals(-1.0 / 18, results.summary().get("ground_energy"), 1e-8);
    }

    @Test
    void theWindowAndTheFittedWeightsChangeNothing() {
        Results quick = Cases.run(STRONG, "numerics.taylor_order=12", "numerics.taylor_weights=wide");
        assertAlike(Cases.run(STRONG, "numerics.window_threshold=0", "numerics.taylor_order=8"), quick);
    }

    @Test
    void leavingWavesOutUnderTheirBarrierChangesNothing() {
        assertAlike(
                Cases.run(STRONG, "numerics.partial_waves=50", "numerics.inner_radius=12"),
                Cases.run(STRONG, "numerics.partial_waves=50", "numerics.inner_radius=7"));
    }

    @Test
    void theMoleculesShortCutsChangeNothing() {
        String toml =
                Cases.H2PLUS + Cases.pulse(0.2, 1e15, 2) + "[output]\nphotoelectrons = true\nenergy_points = 300\n";
        assertAlike(
                Cases.run(
                        toml,
                        "numerics.partial_waves=22",
                        "numerics.mixed_waves=22",
                        "numerics.multipoles=6",
                        "numerics.coupling_radius=300"),
                Cases.run(toml, "numerics.partial_waves=22"));
    }

    private static void assertAlike(Results exact, Results quick) {
        assertRelative(Cases.depletion(exact), Cases.depletion(quick), 1e-3);
        assertRelative(Cases.yieldOf(exact), Cases.yieldOf(quick), 1e-3);
        for (double energy = 0; energy < 2; energy += 0.25) {
            assertRelative(
                    Cases.integral(exact, "photoelectrons", "dP_dE", energy, energy + 0.25),
                    Cases.integral(quick, "photoelectrons", "dP_dE", energy, energy + 0.25),
                    1e-3);
        }
    }

    @Test
    void slabsThatAreCutAnewAsTheWaveSpreadsGiveTheSameBits() {
        Plan plan = Cases.plan(STRONG, "output.snapshots=[100]");
        List<Transport> ranks = ThreadTransport.group(4);
        ranks.subList(1, 4)
                .forEach(rank ->
                        CompletableFuture.runAsync(() -> Cases.finish(plan, rank), work -> new Thread(work).start()));
        Results shared = Cases.finish(plan, ranks.get(0)).results();
        Results alone = Cases.finish(plan, Transport.alone()).results();
        assertArrayEquals(
                Cases.column(alone, "wavefunction_0", "real"), Cases.column(shared, "wavefunction_0", "real"));
        assertArrayEquals(
                Cases.column(alone, "photoelectrons", "dP_dE"), Cases.column(shared, "photoelectrons", "dP_dE"));
    }

    @Test
    void manyWavesInAVeryStrongFieldStayStable() {
        Results results = Cases.run(
                Cases.HYDROGEN + Cases.pulse(0.057, 1.83e15, 2) + "cep = 90\n",
                "numerics.partial_waves=150",
                "numerics.outer_radius=70");
        assertEquals(4, Cases.largest(Cases.column(results, "timeseries", "potential_z")), 0.05);
        assertEquals(1, results.summary().get("norm") + results.summary().get("absorbed"), 1e-3);
    }
}
