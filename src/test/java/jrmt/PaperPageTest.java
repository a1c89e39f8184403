package jrmt;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** docs/paper.md names classes, tests and inputs, and each of them must exist. */
class PaperPageTest {
    private static List<MatchResult> named(String pattern) throws IOException {
        List<MatchResult> found = Pattern.compile("`" + pattern + "`")
                .matcher(Files.readString(Path.of("docs/paper.md")))
                .results()
                .toList();
        assertFalse(found.isEmpty(), pattern);
        return found;
    }

    @Test
    void everyClassAndInputExists() throws IOException {
        for (MatchResult type : named("([a-z]+)\\.([A-Z]\\w+)")) {
            assertTrue(
                    Files.exists(Path.of("src/main/java/jrmt", type.group(1), type.group(2) + ".java")), type.group());
        }
        for (MatchResult input : named("(\\w+\\.toml)")) {
            assertTrue(Files.exists(Path.of("inputs/paper", input.group(1))), input.group());
        }
    }

    @Test
    void everyTestExists() throws IOException {
        for (MatchResult test : named("(\\w+Test)#(\\w+)")) {
            try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
                Optional<Path> file = files.filter(path -> path.endsWith(test.group(1) + ".java"))
                        .findFirst();
                assertTrue(
                        file.isPresent() && Files.readString(file.get()).contains("void " + test.group(2) + "("),
                        test.group());
            }
        }
    }
}
