package jrmt.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jrmt.cuda.DeviceChoice;
import jrmt.data.RunFailure;
import jrmt.input.Group;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.plan.Plan;
import jrmt.report.Messages;
import jrmt.report.PlotOptions;
import jrmt.run.MemoryCheck;
import jrmt.run.Outcome;
import jrmt.run.Resources;
import jrmt.store.ResultStore;

/** One ordinary run for each value of a key, or each pair of values of two. Finished points are skipped, and stopped ones resumed. */
public final class Scan {
    private static final int MOST_POINTS = 10_000;

    private final List<ScanAxis> axes;
    private final Path directory;
    private final List<Point> points = new ArrayList<>();

    /** Checks every point, so that a bad value is refused before any is run. */
    public Scan(Input input, ScanAxis axis, Path directory) {
        this(input, List.of(axis), directory, 1, DeviceChoice.CPU);
    }

    /** With two axes, the second one's value changes from each point to the next. The memory must suffice on so many ranks. */
    public Scan(Input input, List<ScanAxis> axes, Path directory, int ranks, DeviceChoice device) {
        this.axes = axes;
        this.directory = directory;
        long count = axes.stream().mapToLong(axis -> axis.values().size()).reduce(1, (one, other) -> one * other);
        if (axes.size() > 2 || count > MOST_POINTS) {
            throw new InputException("a scan takes one or two keys, and at most " + MOST_POINTS + " points");
        }
        if (axes.size() == 2 && axes.get(0).overlaps(axes.get(1))) {
            throw new InputException(
                    "--over gives " + axes.get(1).path() + " twice; list all its values in one --over");
        }
        Set<String> problems = new LinkedHashSet<>();
        Set<String> names = new HashSet<>();
        for (int index = 0; index < count; index++) {
            List<String> values = ScanAxis.valuesAt(axes, index);
            String name = IntStream.range(0, axes.size())
                    .mapToObj(i -> axes.get(i).directoryName(values.get(i)))
                    .collect(Collectors.joining("_"));
            if (!names.add(name)) {
                problems.add("--over gives " + String.join(" with ", values) + " twice");
            }
            try {
                Input point = input.withOverrides(IntStream.range(0, axes.size())
                        .mapToObj(i -> axes.get(i).path() + "=" + values.get(i))
                        .toList());
                MemoryCheck.require(Plan.of(point), ranks, device);
                points.add(new Point(String.join(", ", values), point, directory.resolve(name)));
            } catch (InputException bad) {
                problems.addAll(bad.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(List.copyOf(problems));
        }
    }

    /** With {@code force}, every point of the share is run again. */
    public Outcome run(Share share, Resources resources, boolean force) {
        return run(share, Batch.local(resources), force, PlotOptions.USUAL);
    }

    public Outcome run(Share share, Batch batch, boolean force, PlotOptions options) {
        List<Integer> mine =
                IntStream.range(0, points.size()).filter(share::has).boxed().toList();
        if (!force) {
            mine.forEach(index -> refuseOverwrite(points.get(index)));
        }
        if (share.count() > 1) {
            Messages.note(
                    "Part " + (share.index() + 1) + " of " + share.count() + ": " + mine.size() + " of the points");
        }
        String keys = axes.stream().map(ScanAxis::path).collect(Collectors.joining(", "));
        List<Input> inputs = points.stream().map(Point::input).toList();
        inputs = axes.stream().allMatch(axis -> axis.key().group() == Group.PULSE) ? CommonBasis.pin(inputs) : inputs;
        List<String> failures = new ArrayList<>();
        Outcome outcome = Outcome.FINISHED;
        for (int index : mine) {
            Point point = points.get(index);
            boolean done = !force && point.isFinished();
            Messages.note("Point " + (index + 1) + " of " + points.size() + ": " + keys + " = " + point.label()
                    + (done ? " is done already" : ""));
            try {
                outcome = done ? outcome : batch.run(point, inputs.get(index), force);
            } catch (RunFailure failure) {
                Messages.error(String.valueOf(failure.getMessage()));
                failures.add(point.label());
            }
            if (outcome == Outcome.STOPPED) {
                Messages.note(String.valueOf(new Stopped().getMessage()));
                break;
            }
        }
        new ScanTable(axes, points, directory).publish(options);
        if (!failures.isEmpty()) {
            throw new RunFailure("the runs with " + keys + " = " + String.join(axes.size() == 1 ? ", " : "; ", failures)
                    + " failed");
        }
        return outcome;
    }

    private static void refuseOverwrite(Point point) {
        if (!point.ownsDirectory() && (ResultStore.exists(point.directory()) || point.hasCheckpoint())) {
            throw new InputException(point.directory()
                    + " holds a run of another input; choose another --out, or add --force to replace it");
        }
    }
}
