package jrmt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import jrmt.report.PlotOptions;
import jrmt.study.Scan;
import jrmt.study.ScanAxis;
import jrmt.study.Share;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "scan", description = "One run per value of a key, then one table and one figure.", sortOptions = false)
final class ScanCommand implements Callable<Integer> {
    @Option(
            names = "--over",
            required = true,
            paramLabel = "TABLE.KEY=A,B,C",
            description = "The key and its values; FROM:TO:COUNT spaces them evenly. Give it twice for two keys.")
    private List<String> over;

    @Option(
            names = "--units",
            paramLabel = "eV|au",
            description = "Draw in eV and fs, which is the default, or in atomic units.")
    private String units = "eV";

    @Option(
            names = "--energy",
            paramLabel = "FROM:TO",
            description = "The range of energies that is drawn, in those units.")
    private @Nullable String energies;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the points go; by default, runs/NAME-scan.")
    private @Nullable Path out;

    @Option(
            names = "--part",
            paramLabel = "K/N",
            description =
                    "Take every Nth point, from the Kth. In a Slurm job array, each task takes its part by itself.")
    private @Nullable String part;

    @Option(names = "--force", description = "Run finished points again.")
    private boolean force;

    @Mixin
    private StudyOptions study;

    @Override
    public Integer call() {
        Path directory = study.directory(out, "scan");
        Share share = part == null ? Share.ofJobArray(System.getenv()) : Share.parse(part);
        List<ScanAxis> axes = over.stream().map(ScanAxis::parse).toList();
        PlotOptions drawing = new PlotOptions(
                PlotCommand.isAtomic(units),
                PlotCommand.range("--energy", energies),
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        return study.lead(directory, (launch, batch) -> {
            Scan scan = new Scan(
                    study.input()
                            .read(axes.stream().map(ScanAxis::firstOverride).toArray(String[]::new)),
                    axes,
                    directory,
                    launch.size(),
                    study.resources().device());
            return scan.run(share, batch, force, drawing).exitStatus();
        });
    }
}
