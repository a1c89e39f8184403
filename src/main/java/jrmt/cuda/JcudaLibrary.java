package jrmt.cuda;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of JCuda, each loaded once. JCuda unpacks its native library under a fixed name in java.io.tmpdir and trusts
 * a file that is already there, so each is given a directory that no other process knows.
 */
enum JcudaLibrary {
    DRIVER("jcuda.driver.JCudaDriver", "libcuda.so.1", "NVIDIA driver"),
    NVRTC("jcuda.nvrtc.JNvrtc", "libnvrtc.so.12", "NVRTC"),
    CUBLAS("jcuda.jcublas.JCublas2", "libcublas.so.12", "cuBLAS");

    private static final String TEMPORARY = "java.io.tmpdir";
    private static final Pattern LINK_ERROR = Pattern.compile("UnsatisfiedLinkError: (/.*)");

    private final String className;
    private final String library;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private @Nullable GpuUnavailable failure;

    JcudaLibrary(String className, String library, String title) {
        this.className = className;
        this.library = library;
        this.title = title;
    }

    void load() {
        synchronized (JcudaLibrary.class) {
            if (failure != null) {
                throw failure;
            }
            String shared = System.getProperty(TEMPORARY);
            try (TemporaryDirectory scratch = TemporaryDirectory.create()) {
                System.setProperty(TEMPORARY, scratch.path().toString());
                Class.forName(className);
            } catch (ClassNotFoundException | LinkageError e) {
                failure = new GpuUnavailable(explain(String.valueOf(e.getMessage())), e);
                throw failure;
            } finally {
                System.setProperty(TEMPORARY, shared);
            }
        }
    }

    /** JCuda's message holds two stack traces, of which one line matters. */
    private String explain(String message) {
        if (message.contains(library + ": cannot open")) {
            return "no " + title + " was found (" + library + " is not on the library path)";
        }
        Matcher cause = LINK_ERROR.matcher(message);
        String platform = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
        return "JCuda's binding to " + library + " does not load: "
                + (cause.find() ? cause.group(1) : "this build has none for " + platform);
    }
}
