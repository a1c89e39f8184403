package jrmt.input;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import jrmt.cluster.HostFiles;
import jrmt.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a file holds, reading and planning it ends soon, in a result or in a plain message. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int TRIES = 500;
    private static final List<String> JUNK = List.of(
            "",
            "",
            " ",
            "\t",
            "\n",
            "\r",
            ",",
            ";",
            "|",
            "#",
            "\"",
            "(",
            ")",
            "[",
            "]",
            "{",
            "/",
            "=",
            ":",
            ".",
            "-",
            "^",
            "_",
            "*",
            "0",
            "1",
            "9",
            "e",
            "e300",
            "e-300",
            "nan",
            "inf",
            "\0",
            "\uFEFF",
            "Å",
            "µ",
            " in ",
            "fs",
            "eV",
            "V/m",
            "A",
            "E",
            "t",
            "r",
            "x",
            "a.u.",
            "column 3: ",
            "units: ",
            "10^");

    @TempDir
    Path directory;

    /** Replaces, repeats or drops short stretches, most often near the start, where a header is. */
    static byte[] damaged(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(70, text.length()));
            int end = Math.min(text.length(), at + random.nextInt(4));
            String piece = random.nextInt(8) == 0 ? text.substring(at, end) : JUNK.get(random.nextInt(JUNK.size()));
            text.replace(at, end, piece.repeat(random.nextInt(30) == 0 ? 400 : 1));
        }
        byte[] bytes =
                text.toString().getBytes(random.nextInt(10) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        return random.nextInt(20) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 1)) : bytes;
    }

    private void fuzz(long seed, String file, List<String> samples, Runnable reader) throws IOException {
        Random random = new Random(seed);
        int read = 0;
        for (int i = 0; i < TRIES; i++) {
            byte[] bytes = damaged(samples.get(i % samples.size()), random);
            Files.write(directory.resolve(file), bytes);
            try {
                reader.run();
                read++;
            } catch (InputException refused) {
                assertFalse(
                        refused.getMessage().isBlank() || refused.getMessage().contains("Exception"),
                        refused.getMessage());
            } catch (RuntimeException | StackOverflowError crash) {
                throw new AssertionError(crash + " from\n" + new String(bytes, StandardCharsets.UTF_8), crash);
            }
        }
        assertTrue(read > TRIES / 100 && read < TRIES, read + " were read");
    }

    private void plan() {
        Plan.of(Input.read(directory.resolve("in.toml"), List.of())).describe();
    }

    @Test
    void inputs() throws IOException {
        fuzz(
                1,
                "in.toml",
                List.of(
                        "[pulse]\nfrequency = 375 THz\nfield_amplitude = 0.05\nduration = 10 fs\n[target]\ncharges = [1, 1]\nseparation = 2\n",
                        "[[pulse]]\nphoton_energy = 1\nintensity = 1e12\ncycles = 4\n[[pulse]]\nenvelope = static\nfield_amplitude = 0.01\npeak_at = -9\n[target]\natom = H\n",
                        "[pulse]\nfield_times = [0, 1, 2, 3, 4]\nfield_x = [0, 0.1, 0, -0.1, 0]\nfile_scale = 1\n[target]\natom = H\n[numerics]\nouter_radius = 90\n"),
                this::plan);
    }

    @Test
    void tablesOfFields() throws IOException {
        Files.writeString(directory.resolve("in.toml"), "[target]\natom = H\n[pulse]\nfile = t.dat\n");
        fuzz(
                2,
                "t.dat",
                List.of(
                        "# t E(3)\n# [hbar/eV] [eV/A]\n0 0\n0.1 0.5\n0.2 0\n0.3 -0.5\n0.4 0\n",
                        "time (fs);A_x;A_y\n0;0;0\n0,1;0,1;0\n0,2;0;0,1\n0,3;-0,1;0\n0,4;0;0\n",
                        "Shot 12, times in fs\n0,0,0,0\n0.1,0,0.01,0.01\n0.2,0,0,0\n0.3,0,-0.01,-0.01\n0.4,0,0,0\n"),
                this::plan);
    }

    @Test
    void tablesOfPotentials() throws IOException {
        Files.writeString(
                directory.resolve("in.toml"),
                "[target]\npotential_file = t.dat\n[pulse]\nphoton_energy = 1\nintensity = 1e12\ncycles = 4\n");
        fuzz(
                3,
                "t.dat",
                List.of(
                        "# r (bohr) V (Ry)\n0.5 -6\n1 -2.5\n2 -1\n4 -0.5\n8 -0.25\n",
                        "r,r*V(r)\n0.1,-2\n1,-1.3\n2,-1.1\n4,-1\n8,-1\n"),
                this::plan);
    }

    @Test
    void hostFiles() throws IOException {
        fuzz(
                4,
                "hosts",
                List.of("# two nodes\nlocalhost slots=4\nlocalhost:2\n"),
                () -> HostFiles.read(directory.resolve("hosts")));
    }
}
