package jrmt.cluster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import jrmt.data.RunFailure;
import org.apiguardian.api.API;

/**
 * Starts ranks through the MPI library's own mpirun, for a command that was not itself started by one. This process then
 * only waits. It passes its signals to rank 0 as lines on standard input, whose end tells rank 0 that it has died.
 */
@API(status = API.Status.INTERNAL)
public final class Mpirun {
    private static final String STARTED_PROPERTY = "jrmt.mpirun";

    private final MpiCompiler compiler;
    private final Path program;

    Mpirun() throws MpiUnavailable {
        compiler = MpiCompiler.find(Optional.empty());
        program = compiler.mpirun();
        compiler.buildIntoCache();
    }

    /**
     * What a main class prints when it runs on some ranks of this machine.
     *
     * @throws RunFailure if there is no MPI library, or the ranks fail
     */
    public static String output(int ranks, Class<?> main) {
        try {
            Process process = new Mpirun()
                    .builder(Collections.nCopies(ranks, HostNames.LOCAL), main, List.of())
                    .redirectErrorStream(true)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new RunFailure("mpirun failed: " + printed.strip());
            }
            return printed;
        } catch (MpiUnavailable | IOException e) {
            throw new RunFailure(String.valueOf(e.getMessage()), e);
        }
    }

    /** Runs a command again with one rank on each of the hosts, and returns its exit status. */
    @SuppressWarnings("try")
    int repeat(List<String> hosts, Class<?> main, List<String> arguments) {
        try {
            Process process = builder(hosts, main, arguments)
                    .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            PrintStream toRankZero = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
            try (Signals signals = Signals.divertTo(toRankZero::println)) {
                int status = process.onExit().join().exitValue();
                return status == 0 || status == 2 || status == 75 ? status : 1;
            }
        } catch (IOException e) {
            throw new RunFailure("cannot start " + program + ": " + e.getMessage(), e);
        }
    }

    private ProcessBuilder builder(List<String> hosts, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>();
        // In a session of its own, mpirun does not see Ctrl-C, at which it would kill the ranks before their
        // checkpoint.
        Programs.find("setsid").ifPresent(setsid -> command.add(setsid.toString()));
        command.addAll(List.of(program.toString(), "-np", Integer.toString(hosts.size())));
        if (compiler.family() == MpiCompiler.Family.OPEN_MPI) {
            command.addAll(List.of("--quiet", "--oversubscribe", "--bind-to", "none"));
        }
        if (!hosts.stream().allMatch(HostNames::isOwn)) {
            command.addAll(List.of("-host", String.join(",", hosts)));
        }
        command.addAll(WorkerCommand.environment());
        command.add(MpiCompiler.VARIABLE + "=" + compiler.path());
        MpiLibrary.ENVIRONMENT.forEach((name, value) -> command.add(name + "=" + value));
        command.addAll(WorkerCommand.java(List.of("-D" + STARTED_PROPERTY + "=true"), main));
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }

    /** Whether this process is a rank that another jrmt started in this way. */
    static boolean startedThisProcess() {
        return Boolean.getBoolean(STARTED_PROPERTY);
    }

    /** Makes rank 0 take the signals of the process that started it, and end with that process. */
    static void followStarter() {
        Daemons.start("starter", () -> {
            BufferedReader signals = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            Optional<String> unheard =
                    signals.lines().filter(name -> !Signals.deliver(name)).findFirst();
            System.err.println(
                    "error: " + unheard.map(name -> "stopped by " + name).orElse("the jrmt that started mpirun died"));
            Runtime.getRuntime().halt(1);
        });
    }
}
