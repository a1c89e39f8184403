package jrmt.simulation;

import static jrmt.simulation.Cases.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import jrmt.data.Results;
import jrmt.inner.BasisCache;
import jrmt.inner.InnerBasis;
import jrmt.inner.InnerSpec;
import jrmt.input.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Screened molecules, and bare ones whose nuclei are far apart. */
class MoleculeTest {
    private static final String BRIEF = Cases.pulse(0.8, 1e14, 2);
    private static final String WIDE = "[target]\ncharges = [1, 1]\nseparation = 5\n";

    @ParameterizedTest
    @CsvSource({"H2, 15.426", "N2, 15.58", "O2, 12.07"})
    void aModelMoleculeStartsAtItsIonizationEnergy(String molecule, double measured) {
        Results results = Cases.run("[target]\nmolecule = \"" + molecule + "\"\n" + BRIEF);
        assertRelative(measured, -results.summary().get("ground_energy") * Units.HARTREE_EV, 1e-4);
        assertEquals(List.of(), results.warnings());
    }

    @Test
    void withoutItsScreeningAMoleculeIsH2Plus() {
        String screened = "[target]\ncharges = [1, 1]\nseparation = 2\nmodel_potential = [1e-9, 1, 0, 0, 0, 0]\n";
        Results faint = Cases.run(screened + BRIEF);
        assertEquals(-1.102634, faint.summary().get("ground_energy"), 2e-5);
        assertRelative(Cases.yieldOf(Cases.run(Cases.H2PLUS + BRIEF)), Cases.yieldOf(faint), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.004})
    void twoScreenedCentresInOnePlaceAreHelium(double separation) {
        String halves =
                "[target]\ncharges = [0.5, 0.5]\nmodel_potential = [0.6155, 0.662, -0.6625, 1.236, -0.1155, 0.48]\n";
        String pulse = Cases.pulse("\"40 eV\"", 1e14, 2);
        Results helium = Cases.run("[target]\natom = \"He\"\n" + pulse);
        Results united = Cases.run(halves + "separation = " + separation + "\n" + pulse);
        assertRelative(helium.summary().get("ground_energy"), united.summary().get("ground_energy"), 1e-4);
        assertRelative(Cases.yieldOf(helium), Cases.yieldOf(united), 3e-4);
    }

    @ParameterizedTest
    @CsvSource({"7, 2.086142e-2, 1.397912e-2", "16, 9.029579e-3, 6.338410e-3"})
    void wideMoleculesAgreeWithASpheroidalSolver(double separation, double depletion, double yield) {
        Results results = Cases.run(WIDE + Cases.pulse(0.057, 1e14, 3), "target.separation=" + separation);
        assertRelative(depletion, Cases.depletion(results), 4e-4);
        assertRelative(yield, Cases.yieldOf(results), 4e-4);
        assertEquals(List.of(), results.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            target.separation=5       | pulse.angle=40
            target.charges=[1, 0.7]   | pulse.angle=0
            """)
    void theContractedBasisGivesWhatAllTheSplinesGive(String target, String angle) {
        String toml = WIDE + Cases.pulse(0.8, 1e13, 2)
                + "[output]\nharmonics = true\nphotoelectrons = true\nenergy_points = 60\n"
                + "[numerics]\npartial_waves = 14\nmax_m = 1\ncusp_waves = 50\ninner_radius = 14\ngrid_spacing = 0.4\ntime_step = 0.05\n";
        Results contracted = Cases.run(toml, target, angle);
        Results full = Cases.run(toml, target, angle, "numerics.contraction_cut=0");
        assertRelative(Cases.yieldOf(full), Cases.yieldOf(contracted), 5e-4);
        for (String[] column : new String[][] {{"photoelectrons", "dP_dE"}, {"timeseries", "acceleration_z"}}) {
            double[] expected = Cases.column(full, column[0], column[1]);
            double[] found = Cases.column(contracted, column[0], column[1]);
            assertArrayEquals(expected, found, 2e-3 * Cases.largest(expected), column[1]);
        }
    }

    @Test
    void aCachedBasisIsTheBuiltOneAndADamagedFileIsBuiltAgain(@TempDir Path directory) throws IOException {
        InnerSpec spec = new Model(Cases.plan(WIDE + BRIEF)).innerSpec(InnerSpec.Scheme.BLENDED);
        BasisCache cache = new BasisCache(directory);
        InnerBasis built = new InnerBasis(spec, cache);
        List<Path> files;
        try (Stream<Path> listed = Files.list(directory)) {
            files = listed.toList();
        }
        assertEquals(2, files.size());
        byte[] whole = Files.readAllBytes(files.get(0));
        Files.write(files.get(0), Arrays.copyOf(whole, whole.length / 2));
        InnerBasis again = new InnerBasis(spec, cache);
        for (int block = 0; block < 2; block++) {
            assertArrayEquals(
                    built.blocks().get(block).ghosts(),
                    again.blocks().get(block).ghosts());
        }
        assertArrayEquals(whole, Files.readAllBytes(files.get(0)));

        double[][] kept = {{1, 2}};
        cache.matrices(spec, "probe", () -> List.<double[][]>of(kept));
        assertArrayEquals(kept, cache.matrices(spec, "probe", List::of).get(0));
        InnerSpec other =
                new Model(Cases.plan(WIDE + BRIEF, "target.charges=[1.001,1.001]")).innerSpec(InnerSpec.Scheme.BLENDED);
        assertEquals(List.of(), cache.matrices(other, "probe", List::of));
    }
}
