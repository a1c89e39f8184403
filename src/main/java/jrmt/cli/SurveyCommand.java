package jrmt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import jrmt.input.InputException;
import jrmt.study.Share;
import jrmt.study.Survey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "survey",
        description = "Test the default numerics on random inputs, each against a much finer run.",
        sortOptions = false)
final class SurveyCommand implements Callable<Integer> {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the inputs and their runs go; by default, runs/survey.")
    private Path out = Path.of("runs", "survey");

    @Option(names = "--count", paramLabel = "N", description = "How many inputs; by default, 100.")
    private int count = 100;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the inputs; by default, 1.")
    private long seed = 1;

    @Option(names = "--accuracy", paramLabel = "draft|standard", description = "The preset that is tested.")
    private String accuracy = "standard";

    @Option(
            names = "--most-seconds",
            paramLabel = "S",
            description = "Pass over inputs whose finer run would take longer; by default, 60.")
    private double mostSeconds = 60;

    @Option(names = "--part", paramLabel = "K/N", description = "Take every Nth input, from the Kth.")
    private @Nullable String part;

    @Mixin
    private ResourceOptions resources;

    @Override
    public Integer call() {
        if (!List.of("draft", "standard").contains(accuracy)) {
            throw new InputException(
                    "--accuracy takes draft or standard, since there must be a finer preset to compare with");
        }
        Share share = part == null ? Share.ofJobArray(System.getenv()) : Share.parse(part);
        int inputs = ResourceOptions.count("--count", count, 100_000).orElseThrow();
        return new Survey(out, resources.resources(), accuracy, mostSeconds).run(seed, inputs, share) == 0 ? 0 : 1;
    }
}
