package jrmt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jrmt.input.Input;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input file of a command, and changes to it. */
final class InputOptions {
    @Parameters(index = "0", paramLabel = "INPUT", description = "The input file, in TOML.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "TABLE.KEY=VALUE",
            description = "Override a key. pulse.2.KEY is the second pulse's; no value removes the key.")
    private List<String> overrides = new ArrayList<>();

    Path file() {
        return file;
    }

    Input read(String... further) {
        List<String> all = new ArrayList<>(overrides);
        all.addAll(List.of(further));
        return Input.read(file, all);
    }
}
