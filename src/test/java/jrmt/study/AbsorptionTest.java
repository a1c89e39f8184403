package jrmt.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jrmt.data.Results;
import jrmt.data.Table;
import jrmt.input.Input;
import jrmt.input.Units;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbsorptionTest {
    private static Table absorption(String target, String pulse) {
        Results results = Runner.run(
                Input.parse(target + "[pulse]\nintensity = 1e10\n" + pulse + "[output]\nabsorption = true\n"));
        assertEquals(List.of(), results.warnings());
        return results.tables().get("absorption");
    }

    /** Stobbe's formula for the 1s state. */
    static double hydrogen(double photon) {
        double k = Math.sqrt(2 * photon - 1);
        return 512
                * Math.PI
                * Math.PI
                / (3 * Units.SPEED_OF_LIGHT)
                * Math.pow(2 * photon, -4)
                * Math.exp(-4 * Math.atan(k) / k)
                / (1 - Math.exp(-2 * Math.PI / k));
    }

    @Test
    void onePulseGivesHydrogensCrossSectionFrom15To100Electronvolts() {
        Table table = absorption(Runner.HYDROGEN, "photon_energy = 50 eV\ncycles = 1.5\n");
        double[] energies = table.values("energy");
        assertTrue(energies[0] < 15 / Units.HARTREE_EV && energies[energies.length - 1] > 100 / Units.HARTREE_EV);
        double worst = IntStream.range(0, energies.length)
                .filter(i -> energies[i] > 15 / Units.HARTREE_EV && energies[i] < 100 / Units.HARTREE_EV)
                .mapToDouble(i -> Math.abs(table.values("cross_section")[i] / hydrogen(energies[i]) - 1))
                .max()
                .orElseThrow();

        assertEquals(0, worst, 6e-4);
    }

    /** The values are those of an independent solver in spheroidal coordinates. */
    @ParameterizedTest
    @CsvSource({"0, 0.03910919", "90, 0.5234941"})
    void theMolecularIonAt40ElectronvoltsAlongAndAcrossItsAxis(int angle, double megabarns) {
        Table table = absorption(
                "[target]\ncharges = [1, 1]\nseparation = 2\n",
                "photon_energy = 40 eV\ncycles = 3\nangle = " + angle + "\n");
        double found = Curve.of(table, "energy", "cross_section").at(new double[] {40 / Units.HARTREE_EV}, 0)[0]
                * 1e4
                * Units.BOHR_NM
                * Units.BOHR_NM;

        assertEquals(megabarns, found, 6e-4 * megabarns);
    }

    @Test
    void aDressingPulseChangesTheAbsorptionOnlyIfItComesWithTheProbeOrAfterIt() {
        Input input = Input.parse(
                Runner.HYDROGEN + "[[pulse]]\nphoton_energy = 0.5\nintensity = 1e11\ncycles = 3\n"
                        + "[[pulse]]\nphoton_energy = 0.07\nintensity = 1e12\nenvelope = gaussian\nfwhm = 50 au\npeak_at = 0\n[numerics]\nafter_pulse = 120\n[output]\nabsorption = true\n");
        double[] energies = IntStream.range(30, 60).mapToDouble(i -> 0.01 * i).toArray();
        List<double[]> found = Stream.of("intensity=0", "peak_at=-170", "peak_at=40")
                .map(key -> Curve.of(
                                Runner.run(input.withOverride("pulse.2." + key))
                                        .tables()
                                        .get("absorption"),
                                "energy",
                                "cross_section")
                        .at(energies, Double.NaN))
                .toList();
        double before = MathArrays.distance1(found.get(0), found.get(1))
                / Arrays.stream(found.get(0)).sum();
        double after = MathArrays.distance1(found.get(0), found.get(2))
                / Arrays.stream(found.get(0)).sum();

        assertTrue(before < 0.01 && after > 0.04, before + " and " + after);
    }
}
