package jrmt.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the manual in step with the code. */
class ManualTest {
    private static final Path REFERENCE = Path.of("docs/input.md");

    private static String table(Group group) {
        StringBuilder table = new StringBuilder("| Key | Meaning | Default | Values |\n|---|---|---|---|\n");
        for (Key<?> key : Keys.of(group)) {
            table.append(
                    "| `%s` | %s | %s | %s |\n".formatted(key.name(), key.meaning(), key.defaultText(), key.limits()));
        }
        return table.append('\n').toString();
    }

    @ParameterizedTest
    @CsvSource({"TARGET, targets.md", "PULSE, input.md", "NUMERICS, settings.md", "OUTPUT, settings.md"})
    void theManualHasEveryKeyAsTheCodeHasIt(Group group, String name) throws IOException {
        String page = Files.readString(Path.of("docs", name));
        String heading = "## [" + group.text() + "]\n\n";
        assertTrue(page.contains(heading), heading);
        String expected = page.replaceFirst(
                Pattern.quote(heading) + "(\\|.*\n)*\n?", Matcher.quoteReplacement(heading + table(group)));
        Path mended = Files.writeString(Path.of("target", group.text() + ".md"), expected);
        assertTrue(expected.equals(page), "the keys have changed: cp " + mended + " docs/" + name);
    }

    @Test
    void theReferenceHasEveryUnit() throws IOException {
        String page = Files.readString(REFERENCE);
        for (Dimension dimension : Dimension.values()) {
            assertTrue(page.contains(dimension.units()), dimension.units());
        }
    }

    @Test
    void theExamplesAreValidAndTheLinksLeadSomewhere() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        }
        for (Path page : pages) {
            String text = Files.readString(page);
            Pattern.compile("(?s)```toml\n(\\[target].*?)```")
                    .matcher(text)
                    .results()
                    .forEach(example -> assertEquals(
                            List.of(), Input.parse(example.group(1)).warnings()));
            Pattern.compile("]\\(([\\w./-]+\\.(md|png|toml))[#)]")
                    .matcher(text)
                    .results()
                    .forEach(link -> assertTrue(
                            Files.exists(page.resolveSibling(link.group(1))), page + " links to " + link.group(1)));
        }
    }
}
