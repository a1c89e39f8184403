package jrmt.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import jrmt.store.ResultStore;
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
            description = "The key and its values; FROM:TO:COUNT spaces them evenly.")
    private String over;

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
    private InputOptions input;

    @Mixin
    private ResourceOptions resources;

    @Override
    public Integer call() {
        Path directory = out == null ? Path.of(ResultStore.defaultDirectory(input.file()) + "-scan") : out;
        Share share = part == null ? Share.ofJobArray(System.getenv()) : Share.parse(part);
        ScanAxis axis = ScanAxis.parse(over);
        Scan scan = new Scan(input.read(axis.firstOverride()), axis, directory);
        return scan.run(share, resources.resources(), force).exitStatus();
    }
}
