package jrmt.cuda;

import static jrmt.cuda.Rig.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import jrmt.cli.Main;
import jrmt.cluster.Namespace;
import jrmt.cluster.Needs;
import jrmt.data.SlabValues;
import jrmt.store.CheckpointStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line, with real MPJ ranks, on a machine with two stand-in cards. */
class CudaRunIT {
    private static final int STOPPED = 75;

    private final Map<String, String> environment =
            new HashMap<>(Map.of("STANDIN_DEVICES", "2", "JRMT_CUBLAS_FROM", "200"));

    @TempDir
    private Path directory;

    /** The command's words are split at spaces, and @ stands for the test's directory. */
    private String jrmt(int status, String command) throws Exception {
        List<String> words = new ArrayList<>(List.of(Main.class.getName()));
        for (String word : (command + " --threads 1").split(" ")) {
            words.add(word.replace("@", directory + File.separator));
        }
        ProcessBuilder process = StandInMachine.java(List.of("driver", "cublas"), words);
        process.environment().putAll(environment);
        try (Namespace network = command.contains("--ranks") ? new Namespace() : null) {
            StandInMachine.Ended ended =
                    StandInMachine.run(network == null ? process : process.command(network.inside(process.command())));
            assertEquals(status, ended.status(), ended.output());
            assertFalse(ended.output().contains("\tat "), ended.output());
            return ended.output();
        }
    }

    @ParameterizedTest
    @CsvSource({"velocity, true, 9", "length, false, 4"})
    void aRunGoesFromTheCpuToThreeRanksOnTwoCardsAndBack(String gauge, boolean tilted, int channels) throws Exception {
        Needs.mpj();
        Files.writeString(
                directory.resolve("in.toml"), tilted ? CudaSimulationTest.TILTED : CudaSimulationTest.ALIGNED);
        String run = "run @in.toml --set numerics.gauge=" + gauge + " --device cpu --out ";
        jrmt(0, run + "@plain");
        jrmt(STOPPED, run + "@mixed --stop-at 4");

        Path reports = Files.createDirectory(directory.resolve("reports"));
        environment.put("STANDIN_REPORTS", reports.toString());
        assertMentions(
                jrmt(STOPPED, "resume @mixed --device cuda --ranks 3 --stop-at 8"),
                "rank 0: using cuBLAS on GPU 0 of 2",
                "rank 1: using GPU 1 of 2",
                "rank 2: using GPU 0 of 2");
        assertEveryRankWorkedAndLeftNothing(reports);
        jrmt(0, "resume @mixed --device cpu");

        Rig.assertClose(wavefunction("plain", channels), wavefunction("mixed", channels), "wavefunction");
        List<double[]> expected = timeSeries("plain");
        List<double[]> found = timeSeries("mixed");
        assertEquals(expected.size(), found.size());
        for (int row = 0; row < expected.size(); row++) {
            assertArrayEquals(expected.get(row), found.get(row), 1e-12, "row " + row);
        }
    }

    private static void assertEveryRankWorkedAndLeftNothing(Path reports) throws IOException {
        File[] files = reports.toFile().listFiles();
        assertEquals(3, files.length);
        for (File file : files) {
            String report = Files.readString(file.toPath());
            assertMentions(report, "held=0\n");
            assertTrue(report.matches("(?s).*(launches|gemms)=\\d{3}.*"), report);
        }
    }

    private double[][] wavefunction(String run, int channels) {
        SlabValues values = SlabValues.zeros(0, 1000, channels);
        new CheckpointStore(directory.resolve(run))
                .newestSound(warning -> fail(warning))
                .fill(values);
        assertTrue(Arrays.stream(values.rows()[2]).anyMatch(value -> Math.abs(value) > 1e-4));
        return values.rows();
    }

    private List<double[]> timeSeries(String run) throws IOException {
        return Files.readAllLines(directory.resolve(run).resolve("timeseries.csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void twoSlabsOnOneCardDrawAWarningAndGiveTheSameWavefunction() throws Exception {
        Needs.mpj();
        Files.writeString(directory.resolve("in.toml"), CudaSimulationTest.ALIGNED);
        jrmt(0, "run @in.toml --out @plain --device cpu");
        assertMentions(
                jrmt(0, "run @in.toml --out @out --device cuda --ranks 4"),
                "warning: the slabs of ranks 1, 3 share one GPU");
        Rig.assertClose(wavefunction("plain", 4), wavefunction("out", 4), "wavefunction");
    }

    @Test
    void aWrongCardOnAnotherRankEndsTheRunWithItsName() throws Exception {
        Needs.mpj();
        Files.writeString(directory.resolve("in.toml"), CudaSimulationTest.ALIGNED);
        environment.put("STANDIN_WRONG_KERNEL", "1");
        assertMentions(jrmt(1, "run @in.toml --out @out --device cuda --ranks 2"), "rank 1", "disagrees with the CPU");
    }

    @Test
    void withoutACardCudaFailsAndAutoGoesOn() throws Exception {
        Files.writeString(directory.resolve("in.toml"), CudaSimulationTest.ALIGNED);
        environment.put("STANDIN_DEVICES", "0");
        assertMentions(jrmt(1, "run @in.toml --out @out --device cuda"), "offers no GPU");
        assertMentions(
                jrmt(0, "run @in.toml --out @out --set numerics.outer_radius=30000"), "using the CPU", "offers no GPU");
    }

    @Test
    void theJarHoldsTheKernelsAndNothingOfTheStandIn() throws IOException {
        try (ZipFile jar = new ZipFile("target/jrmt.jar")) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            assertTrue(names.contains("jrmt/cuda/" + KernelSource.NAME));
            assertEquals(
                    List.of(),
                    names.stream()
                            .filter(name -> name.matches("(?i).*(stand-?in|\\.so|\\.cpp).*"))
                            .toList());
        }
    }
}
