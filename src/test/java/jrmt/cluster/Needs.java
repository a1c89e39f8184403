package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Map;

/** What a test cannot do without: its lack fails the test in CI, and skips it elsewhere. */
public final class Needs {
    private Needs() {}

    public static void that(boolean present, String what) {
        if ("true".equals(System.getenv("CI"))) {
            assertTrue(present, "CI needs " + what);
        }
        assumeTrue(present, "this test needs " + what);
    }

    /** The shell command must succeed. */
    public static void command(String command, String what) {
        try (Child child = new Child(List.of("sh", "-c", command), Map.of())) {
            that(child.status() == 0, what);
        }
    }

    public static void mpj() {
        that(MpjLibrary.installed(), "MPJ Express (libmpj-java, or MPJ_HOME)");
    }
}
