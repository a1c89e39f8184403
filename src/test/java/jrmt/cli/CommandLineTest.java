package jrmt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jrmt.input.Input;
import jrmt.run.Commands;
import jrmt.store.ResultStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandLineTest {
    private static final String MAIN_JOB = "inputs/h2plus-40ev.toml";

    @TempDir
    Path directory;

    static List<Path> shippedInputs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("inputs"))) {
            return files.filter(file -> file.toString().endsWith(".toml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("shippedInputs")
    void everyShippedInputPassesCheck(Path input) {
        Commands.assertSays(Commands.here(0, "check", input), "initial state", "numerics.partial_waves", "memory");
        assertEquals(List.of(), Input.read(input, List.of()).warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chekc | jrmt check",
                "check | INPUT",
                "check absent.toml | absent.toml does not exist",
                "check inputs | is a directory",
                "check INPUT --set pulse.cylces=3 | did you mean cycles",
                "check INPUT --set cycles | table.key=value",
                "check INPUT --set numerics.partial_waves=1e6 | numerics.partial_waves",
                "plot inputs | no results.h5",
                "scan INPUT --over pulse.intensity=1e12,-1 | outside the limits",
                "scan INPUT --over pulse.photon_energy=30,40eV | with and without a unit",
                "scan INPUT --over pulse.cep=10,10 | twice",
                "scan INPUT --over pulse.cep=10 --part 3/2 | K/N",
                "converge INPUT --tolerance 0 | --tolerance"
            })
    void badUsageIsStatusTwoWithItsCause(String line, String cause) {
        String printed =
                Commands.here(2, (Object[]) line.replace("INPUT", MAIN_JOB).split(" "));
        Commands.assertSays(printed, cause);
        assertFalse(printed.contains("Exception"), printed);
    }

    @Test
    void everyCommandHasHelp() {
        for (String name : Main.NAMES) {
            Commands.assertSays(Commands.here(0, name, "--help"), "Usage: jrmt " + name);
        }
    }

    @Test
    void statesNeedsNoPulse() throws IOException {
        Path input = Files.writeString(directory.resolve("helium-ion.toml"), "[target]\ncharges = [2]\n");
        Matcher states = Pattern.compile("\\{\"label\": \"(\\d)\\w+\", \"m\": \\d, \"energy\": (\\S+)}")
                .matcher(Commands.here(0, "states", input, "--json"));
        for (int n : new int[] {1, 2, 2, 2, 3}) {
            assertTrue(states.find());
            assertEquals(n, Integer.parseInt(states.group(1)));
            assertEquals(-2.0 / (n * n), Double.parseDouble(states.group(2)), 1e-5);
        }
    }

    @Test
    void theWrittenInputGivesTheSameResultAndEveryFigureIsDrawn() throws IOException {
        Path first = directory.resolve("first");
        Commands.here(
                0,
                "run",
                MAIN_JOB,
                "--out",
                first,
                "--set",
                "pulse.cycles=3",
                "--set",
                "output.photoelectrons=true",
                "--set",
                "output.energy_points=100",
                "--set",
                "output.harmonics=true",
                "--set",
                "output.snapshots=[2 cycles]");
        Commands.here(0, "run", first.resolve("input.toml"), "--out", directory.resolve("second"));
        assertEquals(
                ResultStore.read(first).results().summary(),
                ResultStore.read(directory.resolve("second")).results().summary());

        Commands.here(0, "plot", first);
        for (String name : List.of(
                "pulse",
                "populations",
                "bound_states",
                "photoelectrons",
                "angular_distribution",
                "momentum_map",
                "harmonics",
                "wavefunction_0",
                "wavefunction_0_parts",
                "density_0")) {
            BufferedImage image =
                    ImageIO.read(first.resolve("plots/" + name + ".png").toFile());
            long coloured = Arrays.stream(
                            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                    .filter(pixel -> (pixel & 0xFF) != (pixel >> 16 & 0xFF))
                    .count();
            assertTrue(coloured > 300, name);
        }
        Commands.assertSays(Files.readString(first.resolve("plots/photoelectrons.svg")), "energy (eV)", "1ω");
        Commands.assertSays(Files.readString(first.resolve("plots/harmonics.svg")), "harmonic order");
        Commands.assertSays(Files.readString(first.resolve("plots/momentum_map.svg")), "(a.u.)", "<image");
    }
}
