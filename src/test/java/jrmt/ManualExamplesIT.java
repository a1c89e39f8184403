package jrmt;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import jrmt.cluster.Child;
import jrmt.cluster.Needs;
import jrmt.run.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's examples, run as a reader would run them. */
class ManualExamplesIT {
    private static final Path HOME = Path.of("").toAbsolutePath();

    @TempDir
    private Path directory;

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("docs", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** In a directory that has the checkout's launcher, inputs and build. */
    private String shell(String script) {
        String links = "for name in jrmt inputs target; do ln -sfn \"$1/$name\" .; done";
        return Child.output(
                "bash", "-ec", "cd \"$0\"; " + links + "\n" + script, directory.toString(), HOME.toString());
    }

    private String python(String page) throws IOException {
        Needs.command("/usr/bin/python3 -c 'import h5py'", "python3-h5py");
        Files.writeString(directory.resolve("example.py"), String.join("\n", blocks(page, "python")));
        return shell("PYTHONIOENCODING=utf-8 /usr/bin/python3 example.py");
    }

    @Test
    void theTutorialLeadsToAConvergedSpectrum() throws IOException {
        Files.writeString(
                directory.resolve("first.toml"), blocks("tutorial.md", "toml").get(0));
        Commands.assertSays(shell(String.join("", blocks("tutorial.md", "sh"))), "ionization_yield", "partial_waves");
        assertTrue(Files.exists(directory.resolve("runs/first/plots/photoelectrons.png")));
        Commands.assertSays(python("tutorial.md"), "area / yield = 1.000");
    }

    @Test
    void thePythonOfTheOutputPageReadsARun() throws IOException {
        shell("./jrmt run inputs/h2plus-40ev.toml");
        Commands.assertSays(python("output.md"), "a.u.");
    }

    @Test
    void thePythonOfTheClusterPageReadsACheckpoint() throws IOException {
        shell("./jrmt run inputs/h2plus-40ev.toml --out runs/a");
        Commands.assertSays(python("clusters.md"), "42.7", " 0.99");
    }

    @Test
    void theJavaProgramRunsWithItsOwnObservable() throws IOException {
        Files.writeString(
                directory.resolve("Example.java"), blocks("api.md", "java").get(0));
        String path = "PATH=\"" + Path.of(System.getProperty("java.home"), "bin") + ":$PATH\"\n";
        Commands.assertSays(shell(path + blocks("api.md", "sh").get(0)), "yield 7.61", "beyond 20 bohr 0.0069");
    }
}
