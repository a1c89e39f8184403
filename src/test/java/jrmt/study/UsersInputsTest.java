package jrmt.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import jrmt.data.Results;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Units;
import jrmt.physics.Axis;
import jrmt.plan.Plan;
import jrmt.plan.Pulses;
import jrmt.run.Commands;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs as users bring them, each against the same physics written plainly. */
class UsersInputsTest {
    private static final Input XUV =
            Input.parse(Runner.HYDROGEN + "[pulse]\nphoton_energy = 20 eV\nintensity = 1e13\ncycles = 6\n");
    private static final String FROM_FILE = Runner.HYDROGEN + "[pulse]\nfile = table.dat\n";
    private static final double VOLT_PER_ANGSTROM = 10 * Units.BOHR_NM / Units.HARTREE_EV;

    @TempDir
    Path directory;

    private static String xuvTable(boolean potential, double timeUnit, double fieldUnit) {
        return Runner.table(Plan.of(XUV).field(), potential, 300, timeUnit, fieldUnit, 0);
    }

    private static String onlyZ(String table) {
        return table.replaceAll("(?m)^(\\S+) \\S+ \\S+", "$1");
    }

    private static double fieldAt(Plan plan, double time) {
        double[] vector = new double[Axis.COUNT];
        plan.field().electric(time, vector);
        return vector[2];
    }

    @Test
    void tablesOfAWithALineOfUnitsOrWithFourColumnsGiveTheYieldOfTheFormula() throws IOException {
        double expected = Runner.yieldOf(Runner.run(XUV));
        for (String table : List.of(
                "# time [a.u.]  A_z [a.u.]\n" + onlyZ(xuvTable(true, 1, 1)),
                "#  t  E(3)\n#[hbar/eV]  [eV/A]\n" + onlyZ(xuvTable(false, Units.HARTREE_EV, VOLT_PER_ANGSTROM)),
                "# time (fs) | E_x (V/ang) | E_y (V/ang) | E_z (V/ang)\n"
                        + xuvTable(false, 1 / Units.TIME_FS, VOLT_PER_ANGSTROM))) {
            Input input = Runner.withTable(directory, table, FROM_FILE);
            Results results = Runner.run(input);
            assertEquals(expected, Runner.yieldOf(results), 1e-4 * expected);
            assertEquals(List.of(), results.warnings());
            Commands.assertSays(
                    String.join("\n", Plan.of(input).describe()), "1.000e+13 W/cm²", "1.241 fs", "of A 20.00 eV");
        }
    }

    @Test
    void aTableIsScaledToAnIntensityAFieldOrByAFactor() throws IOException {
        Input input = Runner.withTable(directory, "t E\n" + onlyZ(xuvTable(false, 1, 1)), FROM_FILE);
        double plain = fieldAt(Plan.of(input), 24);
        for (String key :
                List.of("intensity=4e13", "file_scale=2", "field_amplitude=" + Math.sqrt(4e13 / Units.INTENSITY))) {
            assertEquals(
                    2 * plain, fieldAt(Plan.of(input.withOverride("pulse." + key)), 24), 1e-5 * Math.abs(plain), key);
        }
    }

    @Test
    void tablesKeepTheirTimingWhenAskedAndWarnWhenTheyLoseIt() throws IOException {
        Files.writeString(directory.resolve("early.dat"), onlyZ(xuvTable(false, 1, 1)));
        String late = onlyZ(Runner.table(Plan.of(XUV).field(), false, 300, 1, 1, 0))
                .lines()
                .map(row -> (Double.parseDouble(row.split(" ", -1)[0]) + 100) + " " + row.split(" ", -1)[1] + "\n")
                .collect(Collectors.joining());
        Input input = Runner.withTable(
                directory, late, Runner.HYDROGEN + "[[pulse]]\nfile = early.dat\n[[pulse]]\nfile = table.dat\n");
        Commands.assertSays(Plan.of(input).warnings().toString(), "pulse.2.file_clock", "is dropped");
        assertEquals(2 * fieldAt(Plan.of(XUV), 24), fieldAt(Plan.of(input), 24), 1e-7);
        Plan kept = Plan.of(input.withOverride("pulse.file_clock=kept"));
        assertEquals(fieldAt(Plan.of(XUV), 24), fieldAt(kept, 124), 1e-7);
        assertEquals(List.of(), kept.warnings());
    }

    @Test
    void aPeakMayComeBeforeTheFirstPulse() {
        Pulses pulses = new Pulses(Input.parse(
                        Runner.HYDROGEN + "[[pulse]]\nphoton_energy = 1\nintensity = 1e12\ncycles = 4\n"
                                + "[[pulse]]\nwavelength = 800\nintensity = 1e12\nduration = 10 fs\npeak_at = -1.5 fs\n")
                .pulses());
        assertEquals(-1.5, (pulses.centre(1) - pulses.centre(0)) * Units.TIME_FS, 1e-12);
        assertEquals(0, pulses.start(1));
    }

    @Test
    void aWeakXuvPulseOnAStrongInfraredOneStaysInTheSpectrum() throws IOException {
        String output = "[output]\nphotoelectrons = true\n";
        Plan two = Plan.of(Input.parse(Runner.HYDROGEN + "[[pulse]]\nwavelength = 800\nintensity = 1e13\ncycles = 3\n"
                + "[[pulse]]\nphoton_energy = 90 eV\nintensity = 1e8\ncycles = 10\npeak_at = 0\n" + output));
        Plan one = Plan.of(Runner.withTable(
                directory, "t E\n" + onlyZ(Runner.table(two.field(), false, 5000, 1, 1, 0)), FROM_FILE + output));
        assertEquals(
                two.laser().topFrequency(),
                one.laser().topFrequency(),
                0.03 * two.laser().topFrequency());
        assertEquals(
                two.laser().frequency(),
                one.laser().frequency(),
                0.1 * two.laser().frequency());
        assertEquals(two.topEnergy(), one.topEnergy(), 0.05 * two.topEnergy());
    }

    @Test
    void aBareWidthOfAFractionOfACycleIsNamed() {
        Input input = Input.parse(
                Runner.HYDROGEN + "[pulse]\nwavelength = 800\nintensity = 1e14\nenvelope = gaussian\nfwhm = 5\n");
        Commands.assertSays(input.warnings().toString(), "0.045 of a cycle", "\"5 fs\"");
        assertEquals(List.of(), input.withOverride("pulse.fwhm=5 fs").warnings());
    }

    @Test
    void bothPonderomotiveEnergiesAreGiven() {
        Plan plan =
                Plan.of(Input.parse(Runner.HYDROGEN + "[pulse]\nwavelength = 2 um\nintensity = 1e14\ncycles = 2\n"));
        Commands.assertSays(
                String.join("\n", plan.describe()), "1.373 hartree", "E0²/4ω², which the figures mark", "1.038");
    }

    @ParameterizedTest
    @CsvSource({
        "cycles=10 fs, duration",
        "wavelength=375 THz, frequency",
        "intensity=300 MV/cm, field_amplitude",
        "delay=-1.5 fs, peak_at"
    })
    void aValueUnderTheWrongKeyIsSentToTheRightOne(String given, String key) {
        Commands.assertSays(
                assertThrows(InputException.class, () -> XUV.withOverride("pulse." + given))
                        .getMessage(),
                "did you mean " + key + "?");
    }

    @Test
    void aLongDelayAndAWaitLeaveTheHarmonicsAlone() {
        Input input = Input.parse(Runner.HYDROGEN
                + "[pulse]\nwavelength = 400\nintensity = 1e14\ncycles = 4\n[output]\nharmonics = true\n");
        double[] expected = Runner.run(input).tables().get("harmonics").values("acceleration");
        double[] found = Runner.run(input.withOverrides(List.of("pulse.delay=20 fs", "numerics.after_pulse=2 fs")))
                .tables()
                .get("harmonics")
                .values("acceleration");
        assertEquals(
                0,
                MathArrays.distance1(expected, found) / Arrays.stream(expected).sum(),
                1e-3);
    }

    /** The survey found this yield 14 % off, at ten times its floor. */
    @Test
    void aYieldNearItsFloorDrawsAWarning() {
        Input input = Input.parse(Runner.HYDROGEN
                + "initial_state = 2p\n[pulse]\nphoton_energy = 4 hartree\nintensity = 1e10\ncycles = 2.7\n");
        Commands.assertSays(Runner.run(input).warnings().toString(), "near enough to yield_floor");
    }
}
