package jrmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** docs/code.md lists the packages in an order, and each may use only those above it. */
class ArchitectureTest {
    private static final Path SOURCE = Path.of("src/main/java/jrmt");

    private static List<String> matches(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void importsGoOneWay() throws IOException {
        List<String> order = matches("(?m)^\\| `([a-z]+)` \\|", Path.of("docs/code.md"));
        assertEquals(Set.of(SOURCE.toFile().list()), Set.copyOf(order));
        List<String> backwards = new ArrayList<>();
        for (String name : order) {
            assertTrue(
                    Files.readString(SOURCE.resolve(name + "/package-info.java"))
                            .contains("@NullMarked"),
                    name);
            try (Stream<Path> files = Files.walk(SOURCE.resolve(name))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    matches("(?<![\"\\w])jrmt\\.([a-z]+)\\.[A-Z]", file).stream()
                            .filter(used -> order.indexOf(used) > order.indexOf(name))
                            .forEach(used -> backwards.add(file + " uses " + used));
                }
            }
        }
        assertEquals(List.of(), backwards);
    }
}
