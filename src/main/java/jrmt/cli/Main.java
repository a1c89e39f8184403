package jrmt.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import jrmt.data.RunFailure;
import jrmt.input.InputException;
import jrmt.report.Format;
import jrmt.report.Messages;
import jrmt.store.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Finds the command, and turns whatever goes wrong in it into a message and an exit status. */
public final class Main {
    static final List<String> NAMES = List.of(
            "run", "resume", "check", "states", "converge", "scan", "average", "plot", "survey", "bench", "completion");

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        System.exit(execute(arguments));
    }

    private static Callable<Integer> command(String name) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "resume" -> new ResumeCommand();
            case "check" -> new CheckCommand();
            case "states" -> new StatesCommand();
            case "converge" -> new ConvergeCommand();
            case "scan" -> new ScanCommand();
            case "average" -> new AverageCommand();
            case "plot" -> new PlotCommand();
            case "survey" -> new SurveyCommand();
            case "bench" -> new BenchCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Runs a command line in this process, and returns its exit status. */
    public static int execute(String... arguments) {
        Messages.forgetNotices();
        try {
            // Setting up a command takes reflection, so only the one that is asked for is set up.
            boolean named = arguments.length > 0 && NAMES.contains(arguments[0]);
            return execute(commandLine(named ? List.of(arguments[0]) : NAMES), arguments);
        } catch (ParameterException usage) {
            Messages.error(String.valueOf(usage.getMessage()));
            CommandLine.UnmatchedArgumentException.printSuggestions(usage, System.err);
            Messages.note("See " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            return BAD_INPUT;
        } catch (InputException bad) {
            bad.problems().forEach(Messages::error);
            return BAD_INPUT;
        } catch (Exception | Error failure) {
            Messages.error(explain(failure));
            if (System.getenv("JRMT_DEBUG") != null) {
                failure.printStackTrace(System.err);
            }
            return FAILED;
        }
    }

    private static int execute(CommandLine line, String[] arguments) throws Exception {
        CommandLine.ParseResult parsed = line.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(System.err);
            return BAD_INPUT;
        }
        return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
    }

    static CommandLine commandLine(List<String> names) {
        CommandSpec root = CommandSpec.create().name("jrmt").version("jrmt " + Version.text());
        root.usageMessage()
                .description("H2+ and one-electron atoms in intense laser pulses, by R-matrix with time.")
                .footer("%nExit status: 0 done, 1 failed, 2 bad input, 75 stopped and can resume.");
        root.addOption(help());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        CommandLine line = new CommandLine(root);
        for (String name : names) {
            CommandLine command = new CommandLine(command(name));
            command.getCommandSpec().addOption(help());
            line.addSubcommand(name, command);
        }
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpLongOptionsMaxWidth(28);
    }

    private static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    private static String explain(Throwable failure) {
        if (failure instanceof RunFailure) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory, with "
                    + Format.bytes((double) Runtime.getRuntime().maxMemory())
                    + " to use; ask for more, share the box among more ranks, or lower outer_radius or partial_waves";
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return "a file could not be read or written: " + failure;
        }
        return "this is a bug in jrmt: " + failure + " (JRMT_DEBUG=1 shows where)";
    }
}
