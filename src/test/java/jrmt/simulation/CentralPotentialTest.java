package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jrmt.data.BoundLevel;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.plan.Plan;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tabulated potentials with structure, and potentials without a Coulomb tail. */
class CentralPotentialTest {
    private static final String XUV = Cases.pulse("\"30 eV\"", 1e12, 10);
    private static final String YUKAWA =
            "[target]\ncharges = [0]\nmodel_potential = [1.9083, 1, 0, 0, 0, 0]\n" + Cases.pulse(0.114, 1e14, 4);

    private static String table(DoubleUnaryOperator potential, double end) {
        return table(potential, 1, end);
    }

    private static String table(DoubleUnaryOperator potential, int firstRow, double end) {
        double[] radii = IntStream.rangeClosed(firstRow, (int) (end / 0.02))
                .mapToDouble(row -> 0.02 * row)
                .toArray();
        return "[target]\npotential_radii = " + Arrays.toString(radii) + "\npotential_values = "
                + Arrays.toString(Arrays.stream(radii).map(potential).toArray()) + "\n";
    }

    private static String cage(double depth, double radius, double width, int power) {
        return table(r -> -1 / r - depth * Math.exp(-Math.pow((r - radius) / width, power)), 1.3 * radius + 5 * width);
    }

    @Test
    void hydrogenInACageHasTheYieldOfAnIndependentSolver() {
        Results results = Cases.run(cage(0.3, 6.75, 0.95, 8) + XUV);
        assertRelative(6.81342e-5, Cases.yieldOf(results), 2e-5);
        assertEquals(List.of(), results.warnings());
    }

    /** The cages are sharp, thin, far out, a barrier, and deep enough to hold the ground state. */
    @ParameterizedTest
    @CsvSource({"0.3, 6.75, 0.95, 40", "2, 3, 0.06, 2", "0.2, 24, 1, 8", "-0.5, 12, 0.7, 4", "1.5, 15, 1, 2"})
    void theNumericsFollowACageWhereverItIs(double depth, double radius, double width, int power) {
        String toml = cage(depth, radius, width, power) + Cases.pulse("\"50 eV\"", 1e12, 6);
        Results chosen = Cases.run(toml);
        Results fine = Cases.run(
                toml, "numerics.accuracy=high", "numerics.inner_radius=" + (radius + 12), "numerics.knot_spacing=0.1");
        assertRelative(Cases.yieldOf(fine), Cases.yieldOf(chosen), 3e-4);
        assertEquals(List.of(), chosen.warnings());
    }

    @Test
    void givenSettingsThatMissTheCageAreWarnedOf() {
        String toml = cage(0.3, 6.75, 0.95, 8) + XUV;
        assertTrue(Cases.plan(toml, "numerics.inner_radius=9")
                .warnings()
                .toString()
                .contains("inner_radius"));
        assertTrue(
                Cases.plan(toml, "numerics.knots=[0,0.3]").warnings().toString().contains("knots miss"));
    }

    @Test
    void aTableThatEndsBeforeItsTailIsWarnedOf() {
        String toml = table(r -> -(1 + Math.exp(-r)) / r, 4) + XUV;
        assertTrue(Cases.plan(toml).warnings().toString().contains("still changes"));
    }

    @ParameterizedTest
    @CsvSource({"1, false", "3, false", "10, true", "25, true"})
    void aTableThatStartsFarFromTheNucleusIsWarnedOfWhereThatMovesItsLevel(int firstRow, boolean moved) {
        String toml = table(r -> -(1 + Math.exp(-2 * r)) / r, firstRow, 10);
        String model = "[target]\ncharges = [1]\nmodel_potential = [1, 2, 0, 0, 0, 0]\n";
        double error = lowestLevel(toml) / lowestLevel(model) - 1;
        assertEquals(moved, Math.abs(error) > 1e-4, "off by " + error);
        assertEquals(moved, Cases.plan(toml + XUV).warnings().toString().contains("nearer to r = 0"));
    }

    private static double lowestLevel(String toml) {
        return Levels.of(Plan.ofTarget(Input.parse(toml))).get(0).energy();
    }

    /** The wall stands midway between two rows. A square well's s level solves k cot(ka) = -κ. */
    @Test
    void aSquareWellHasItsOneLevel() {
        double exact = new BrentSolver(1e-12)
                .solve(
                        100,
                        b -> Math.sqrt(2 - 2 * b) / Math.tan(2.01 * Math.sqrt(2 - 2 * b)) + Math.sqrt(2 * b),
                        0.05,
                        0.9);
        List<BoundLevel> levels = Levels.of(Plan.ofTarget(Input.parse(table(r -> r < 2.01 ? -1 : 0, 4))));
        assertEquals(List.of("1s"), levels.stream().map(BoundLevel::label).toList());
        assertRelative(exact, -levels.get(0).energy(), 1e-4);
    }

    @Test
    void yukawasPotentialLosesWhatAnIndependentSolverFinds() {
        Results results = Cases.run(YUKAWA, "output.photoelectrons=true", "output.energy_points=400");
        assertEquals(-0.4999902, results.summary().get("ground_energy"), 1e-7);
        assertRelative(8.58425e-5, Cases.depletion(results), 2e-4);
        assertRelative(8.58425e-5, Cases.yieldOf(results), 2e-4);
        assertRelative(8.58425e-5, Cases.integral(results, "photoelectrons", "dP_dE", 0, 9), 2e-3);
        assertEquals(List.of(), results.warnings());
    }
}
