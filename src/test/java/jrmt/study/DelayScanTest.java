package jrmt.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jrmt.data.Results;
import jrmt.input.Units;
import jrmt.run.Commands;
import jrmt.store.ResultStore;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small versions of the worked examples of docs/examples.md. */
class DelayScanTest {
    @TempDir
    Path directory;

    private String scan(String example, String options) {
        return Commands.here(
                0,
                Stream.concat(
                                Stream.of(
                                        "scan",
                                        "inputs/examples/" + example + ".toml",
                                        "--threads",
                                        "1",
                                        "--out",
                                        directory),
                                Stream.of(options.split(" ", -1)))
                        .toArray());
    }

    private Object stacked(String path) {
        try (HdfFile file = new HdfFile(directory.resolve("scan.h5"))) {
            return file.getDatasetByPath(path).getData();
        }
    }

    /** The Coulomb-laser term is that of Pazourek, Nagele and Burgdörfer: (2 − ln(E T))/k³, with T the infrared period. */
    @Test
    void hydrogensStreakingDelayIsWignersPlusTheCoulombLaserTerm() {
        scan(
                "streaking",
                "--over pulse.2.peak_at=-1.1:1.1:6fs --set pulse.1.cycles=3 --set pulse.1.intensity=1e11 --set numerics.accuracy=draft --set output.energy_points=200");
        double energy = 60 / Units.HARTREE_EV - 0.5;
        double k = Math.sqrt(2 * energy);
        // Re ψ(2 + i/k), by its series.
        double digamma = Gamma.digamma(2)
                + IntStream.range(2, 2000)
                        .mapToDouble(n -> 1 / (n * (n * n * k * k + 1)))
                        .sum();
        double expected = (digamma + 2 - Math.log(energy * 2 * Math.PI * 800 / Units.HARTREE_NM)) / (k * k * k);
        assertEquals(expected, ((double[]) stacked("streaking/delay"))[0], 0.1 * Math.abs(expected));
        assertEquals(1, ((double[]) stacked("streaking/factor"))[0], 0.04);
        assertEquals(6, ((double[][]) stacked("forward/dP_dE_dOmega")).length);
        assertTrue(Files.exists(directory.resolve("plots/forward.png")));
    }

    @Test
    void sidebandsBeatAtTwiceTheInfraredFrequency() {
        scan(
                "rabbitt",
                "--over pulse.5.peak_at=-0.55:0.55:6fs --set pulse.5.cycles=6 --set numerics.accuracy=draft --set output.energy_points=200");
        assertArrayEquals(new double[] {14, 16, 18}, (double[]) stacked("sidebands/order"));
        // The delay has the sign of a streaking delay, and at 14 eV nearly its value by the formula above.
        assertEquals(-1.36, ((double[]) stacked("sidebands/delay"))[2], 0.2);
        assertArrayEquals(new double[] {2, 2, 2}, (double[]) stacked("sidebands/beat"), 0.1);
    }

    @Test
    void twoKeysMakeAGridOfSpectra() throws IOException {
        String printed = scan(
                "focal-ati",
                "--set pulse.cycles=3 --set output.energy_points=100 --over pulse.photon_energy=0.7,0.9 --over pulse.intensity=1e10,2e10,3e10");
        Commands.assertSays(printed, "6 of 6 points");
        assertEquals(printed.indexOf("using the"), printed.lastIndexOf("using the"));
        Commands.assertSays(Files.readString(directory.resolve("scan.csv")), "pulse.photon_energy,pulse.intensity,");
        double[][][] spectra = (double[][][]) stacked("photoelectrons/dP_dE");
        assertEquals(3 * spectra[1][0][40], spectra[1][2][40], 1e-3 * spectra[1][2][40]);
        assertTrue(spectra[0][0][20] > spectra[1][0][20]);
        assertArrayEquals(new double[] {0.7, 0.9}, (double[]) stacked("pulse.photon_energy"));
        Commands.assertSays(
                Commands.here(
                        0,
                        "plot",
                        directory.resolve("photon_energy_0.7_intensity_1e10"),
                        directory.resolve("photon_energy_0.9_intensity_1e10"),
                        "--units",
                        "au",
                        "--energy",
                        "0:0.8",
                        "--out",
                        directory.resolve("overlay")),
                "photoelectrons.png",
                "ground_loss.png");
        Commands.assertSays(
                Files.readString(directory.resolve("overlay/photoelectrons.svg")),
                "energy (hartree)",
                "photon_energy_0.9_intensity_1e10");
    }

    @Test
    void aFocalAverageOfAnAtiSpectrumHoldsItsYield() {
        Commands.here(
                0,
                "average",
                "inputs/examples/focal-ati.toml",
                "--over",
                "focus",
                "--threads",
                "1",
                "--out",
                directory,
                "--set",
                "pulse.cycles=3",
                "--set",
                "numerics.accuracy=draft",
                "--set",
                "output.energy_points=200");
        Results results = ResultStore.read(directory).results();
        assertEquals(
                Runner.yieldOf(results),
                Curve.of(results.tables().get("photoelectrons"), "energy", "dP_dE")
                        .integral(energy -> 1),
                1e-2 * Runner.yieldOf(results));
        Commands.assertSays(Commands.here(0, "plot", directory), "photoelectrons.png", "momentum_map.png");
    }
}
