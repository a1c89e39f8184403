package jrmt.cuda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Both ends of {@link OnStandIn}: the one that starts the process, and the one that runs the test in it. */
final class StandInProcess implements InvocationInterceptor {
    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Exception {
        invocation.skip();
        Method test = call.getExecutable();
        OnStandIn machine = test.getAnnotation(OnStandIn.class);
        assumeFalse(
                machine.needsBareMachine() && Files.exists(Path.of("/dev/nvidiactl")),
                "a machine with a GPU has the libraries that this test leaves out");
        ProcessBuilder process = StandInMachine.java(
                List.of(machine.libraries()),
                List.of(StandInProcess.class.getName(), test.getDeclaringClass().getName(), test.getName()));
        for (String variable : machine.environment()) {
            String[] parts = variable.split("=", 2);
            process.environment().put(parts[0], parts[1].equals("EMPTY") ? emptyDirectory() : parts[1]);
        }
        StandInMachine.Ended ended = StandInMachine.run(process);
        assertEquals(0, ended.status(), ended.output());
    }

    private static String emptyDirectory() throws Exception {
        Path parent = StandInMachine.driverFile().getParent().getParent();
        return Files.createTempDirectory(parent, "empty-").toString();
    }

    public static void main(String[] arguments) throws Throwable {
        Class<?> tests = Class.forName(arguments[0]);
        try {
            tests.getDeclaredMethod(arguments[1])
                    .invoke(tests.getDeclaredConstructor().newInstance());
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
        if (System.getenv("LD_LIBRARY_PATH").contains("driver")) {
            assertEquals(0, StandIn.Dial.FAULTS.get(), "faults");
            assertEquals(0, StandIn.Dial.HELD.get(), "things never given back to the driver");
        }
    }
}
