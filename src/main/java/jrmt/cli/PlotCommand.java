package jrmt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import jrmt.input.InputException;
import jrmt.report.Figure;
import jrmt.report.FigureFiles;
import jrmt.report.PlotOptions;
import jrmt.report.RunFigures;
import jrmt.store.ResultStore;
import jrmt.store.StoredResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Draw a run's figures into DIR/plots, as PNG and SVG; or overlay several runs.",
        sortOptions = false)
final class PlotCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The directory of a finished run.")
    private List<Path> directories;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the figures go; for several runs, by default plots/overlay in the first.")
    private @Nullable Path out;

    @Option(
            names = "--labels",
            split = ",",
            paramLabel = "NAME",
            description = "The runs' names in the legend; by default, their directories.")
    private List<String> labels = new ArrayList<>();

    @Option(names = "--units", paramLabel = "eV|au", description = "eV and fs, which is the default, or atomic units.")
    private String units = "eV";

    @Option(names = "--energy", paramLabel = "FROM:TO", description = "The range of energies, in those units.")
    private @Nullable String energies;

    @Option(names = "--time", paramLabel = "FROM:TO", description = "The range of times, in those units.")
    private @Nullable String times;

    @Option(names = "--orders", paramLabel = "FROM:TO", description = "The range of harmonic orders.")
    private @Nullable String orders;

    @Option(names = "--momentum", paramLabel = "P", description = "The largest momentum of a map, in atomic units.")
    private @Nullable Double momentum;

    @Option(names = "--decades", paramLabel = "N", description = "How many decades a logarithmic scale spans.")
    private @Nullable Double decades;

    @Override
    public Integer call() {
        PlotOptions options = options();
        Path first = directories.get(0);
        if (!labels.isEmpty()
                && (labels.size() != directories.size() || Set.copyOf(labels).size() < labels.size())) {
            throw new InputException("--labels takes a different name for each of the " + directories.size() + " runs");
        }
        Map<String, StoredResult> runs = new LinkedHashMap<>();
        for (int i = 0; i < directories.size(); i++) {
            runs.put(labels.isEmpty() ? name(directories.get(i)) : labels.get(i), ResultStore.read(directories.get(i)));
        }
        boolean one = directories.size() == 1;
        for (Figure figure :
                one ? RunFigures.of(runs.values().iterator().next(), options) : RunFigures.overlaid(runs, options)) {
            System.out.println(FigureFiles.save(
                    figure, Objects.requireNonNullElse(out, first.resolve(one ? "plots" : "plots/overlay"))));
        }
        return 0;
    }

    /** A directory's path from the deepest directory that holds all the runs. */
    private String name(Path directory) {
        Path full = directory.toAbsolutePath().normalize();
        for (Path common = full.getParent(); common != null; common = common.getParent()) {
            Path parent = common;
            if (directories.stream()
                    .map(other -> other.toAbsolutePath().normalize())
                    .allMatch(other -> other.startsWith(parent) && !other.equals(parent))) {
                return parent.relativize(full).toString();
            }
        }
        return directory.toString();
    }

    static boolean isAtomic(String units) {
        if (!units.matches("(?i)ev|a\\.?u\\.?")) {
            throw new InputException("--units takes eV or au, not \"" + units + "\"");
        }
        return !units.equalsIgnoreCase("ev");
    }

    private PlotOptions options() {
        return new PlotOptions(
                isAtomic(units),
                range("--energy", energies),
                range("--time", times),
                range("--orders", orders),
                positive("--momentum", momentum, 1000),
                positive("--decades", decades, 40));
    }

    static Optional<PlotOptions.Range> range(String option, @Nullable String text) {
        return Optional.ofNullable(text).map(given -> PlotOptions.Range.parse(option, given));
    }

    private static OptionalDouble positive(String option, @Nullable Double value, int most) {
        if (value != null && !(value >= 0.01 && value <= most)) {
            throw new InputException(option + " must be 0.01 to " + most + ", not " + value);
        }
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
