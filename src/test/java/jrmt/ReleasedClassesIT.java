package jrmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that was written against a release must still compile and link. japicmp compares the public classes. */
class ReleasedClassesIT {
    private static final Path JAR = Path.of("target/jrmt.jar");

    /** The release is built from the repository's own history. */
    @ParameterizedTest
    @ValueSource(strings = "877c5c9")
    void noPublicClassOrMemberOfAReleaseIsLost(String release, @TempDir Path directory) throws Exception {
        assumeTrue(
                status("git cat-file -e " + release + "^{commit}", directory) == 0,
                "this copy lacks the history of " + release + "; git fetch --unshallow brings it");
        String jdk = Path.of(System.getProperty("java.home"), "bin").toString();
        String build = "git archive " + release + " src/main/java | tar -x -C \"$0\" && \"" + jdk
                + "/javac\" -proc:none -nowarn -encoding UTF-8 --add-modules jdk.incubator.vector -cp 'target/lib/*'"
                + " -d \"$0/classes\" $(find \"$0/src\" -name '*.java') && \"" + jdk
                + "/jar\" cf \"$0/released.jar\" -C \"$0/classes\" .";
        assertEquals(0, status(build, directory), Files.readString(directory.resolve("log")));

        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<JApiClass> classes = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(directory.resolve("released.jar").toFile(), release),
                        new JApiCmpArchive(JAR.toFile(), "now"));
        assertTrue(classes.size() > 100, "too few classes were compared");
        List<String> broken = new ArrayList<>();
        for (JApiClass type : classes) {
            if (!type.isBinaryCompatible() || !type.isSourceCompatible()) {
                broken.add(type.getFullyQualifiedName() + " " + type.getCompatibilityChanges() + " "
                        + Stream.of(type.getMethods(), type.getConstructors())
                                .flatMap(List::stream)
                                .filter(member -> !member.isBinaryCompatible() || !member.isSourceCompatible())
                                .map(member -> member.getName() + member.getCompatibilityChanges())
                                .toList()
                        + type.getFields().stream()
                                .filter(field -> !field.isBinaryCompatible())
                                .map(field -> field.getName())
                                .toList());
            }
        }
        assertEquals(List.of(), broken);
    }

    private static int status(String script, Path directory) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", script, directory.toString())
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("log").toFile())
                .start()
                .waitFor();
    }
}
