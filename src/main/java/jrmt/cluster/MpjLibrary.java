package jrmt.cluster;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jrmt.data.RunFailure;
import org.jspecify.annotations.Nullable;

/**
 * MPJ Express as installed on this machine. It keeps its state in static fields and can start only once, so each start
 * gets a class loader of its own.
 */
public final class MpjLibrary {
    private static final Path DEBIAN_JARS = Path.of("/usr/share/java");

    private final ClassLoader loader;

    MpjLibrary() {
        require();
        try {
            List<URL> jars = new ArrayList<>(List.of(jar().toUri().toURL()));
            addLog4j(Objects.requireNonNull(jar().getParent()), jars);
            addLog4j(DEBIAN_JARS, jars);
            loader = new URLClassLoader(jars.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
        } catch (IOException e) {
            throw new RunFailure("cannot read " + jar() + ": " + e.getMessage(), e);
        }
        Object logger = value(method("org.apache.log4j.Logger", "getLogger", String.class), null, "mpj");
        Method setLevel = method("org.apache.log4j.Logger", "setLevel", type("org.apache.log4j.Level"));
        call(setLevel, logger, field("org.apache.log4j.Level", "OFF"));
    }

    public static boolean installed() {
        return Files.isRegularFile(jar());
    }

    /** Fails, saying what to install, on a machine without MPJ Express. */
    static void require() {
        if (!installed()) {
            throw new RunFailure("several ranks need MPJ Express 0.44, and " + jar() + " does not exist. Install it"
                    + " (apt install libmpj-java), or set MPJ_HOME to the directory that holds lib/mpj.jar."
                    + " One process with --threads needs neither.");
        }
    }

    private static Path jar() {
        String home = System.getenv("MPJ_HOME");
        return home == null || home.isBlank()
                ? DEBIAN_JARS.resolve("mpj.jar")
                : Path.of(home, "lib", "mpj.jar").toAbsolutePath();
    }

    private static void addLog4j(Path directory, List<URL> jars) throws IOException {
        if (Files.isDirectory(directory)) {
            try (DirectoryStream<Path> found = Files.newDirectoryStream(directory, "{log4j-1.2,reload4j}*.jar")) {
                for (Path jar : found) {
                    jars.add(jar.toUri().toURL());
                }
            }
        }
    }

    Class<?> type(String name) {
        try {
            return Class.forName(name, true, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            throw unusable(e);
        }
    }

    Method method(String type, String name, Class<?>... parameters) {
        try {
            return type(type).getMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw unusable(e);
        }
    }

    Object field(String type, String name) {
        try {
            return Objects.requireNonNull(type(type).getField(name).get(null));
        } catch (ReflectiveOperationException e) {
            throw unusable(e);
        }
    }

    Object create(String type, List<Class<?>> parameters, Object... arguments) {
        try {
            return type(type)
                    .getConstructor(parameters.toArray(new Class<?>[0]))
                    .newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw unusable(e);
        }
    }

    static @Nullable Object call(Method method, @Nullable Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw new LostContact("MPJ Express failed in " + method.getName() + ": " + e.getCause(), e);
        } catch (IllegalAccessException e) {
            throw unusable(e);
        }
    }

    static Object value(Method method, @Nullable Object target, Object... arguments) {
        return Objects.requireNonNull(call(method, target, arguments));
    }

    private static RunFailure unusable(Throwable cause) {
        return new RunFailure(
                jar() + " is not MPJ Express 0.44 with a log4j 1.2 or reload4j jar beside it (" + cause + ")", cause);
    }
}
