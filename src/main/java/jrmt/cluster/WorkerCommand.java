package jrmt.cluster;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The command line of another rank: this process's Java, options and class path, at the same paths. */
final class WorkerCommand {
    private static final List<String> NOT_INHERITED =
            List.of("-agentlib", "-javaagent", "-XX:ArchiveClassesAtExit", "-XX:+AutoCreateSharedArchive");

    private WorkerCommand() {}

    /** Its temporary directory lies within this rank's, which removes it even if the process is killed. */
    static List<String> local(int rank) {
        return worker(rank, List.of("-D" + PrivateTemp.PROPERTY + "=" + System.getProperty(PrivateTemp.PROPERTY)));
    }

    static List<String> remote(String host, int rank) {
        String shell = System.getenv("JRMT_REMOTE_SHELL");
        List<String> command = new ArrayList<>(
                shell == null || shell.isBlank()
                        ? List.of("ssh", "-o", "BatchMode=yes")
                        : List.of(shell.strip().split("\\s+")));
        List<String> words = environment();
        words.addAll(worker(rank, List.of()));
        command.add(host);
        command.add("exec " + words.stream().map(WorkerCommand::quoted).collect(Collectors.joining(" ")));
        return command;
    }

    /** The start of a command that gives a rank on another host the variables that matter. */
    static List<String> environment() {
        List<String> words = new ArrayList<>(List.of("env"));
        System.getenv().forEach((name, value) -> {
            if (name.equals("MPJ_HOME") || name.equals("LD_LIBRARY_PATH") || name.startsWith("JRMT_")) {
                words.add(name + "=" + value);
            }
        });
        return words;
    }

    /** The remote side hands its command to a shell, to which this is one word of plain text. */
    static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static List<String> worker(int rank, List<String> options) {
        List<String> command = java(options, Worker.class);
        command.add(Integer.toString(rank));
        return command;
    }

    static List<String> java(List<String> options, Class<?> main) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            if (NOT_INHERITED.stream().noneMatch(option::startsWith)) {
                command.add(option);
            }
        }
        command.addAll(options);
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
        command.addAll(List.of("-cp", classPath, main.getName()));
        return command;
    }
}
