package jrmt.study;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import jrmt.cluster.Launch;
import jrmt.data.RunFailure;
import jrmt.input.Group;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.plan.Plan;
import jrmt.report.Messages;
import jrmt.run.MemoryCheck;
import jrmt.run.Outcome;
import jrmt.run.Resources;
import jrmt.run.RunRequest;
import jrmt.run.Runs;
import jrmt.store.ResultStore;

/** One ordinary run for each value of a key. Finished points are skipped, and stopped ones resumed. */
public final class Scan {
    private final ScanAxis axis;
    private final Path directory;
    private final List<Point> points = new ArrayList<>();

    /** Checks every point, so that a bad value is refused before any is run. */
    public Scan(Input input, ScanAxis axis, Path directory) {
        this.axis = axis;
        this.directory = directory;
        Set<String> problems = new LinkedHashSet<>();
        Set<String> names = new HashSet<>();
        for (String value : axis.values()) {
            String name = axis.directoryName(value);
            if (!names.add(name)) {
                problems.add("--over gives " + value + " twice");
            }
            try {
                Input point = input.withOverride(axis.path() + "=" + value);
                MemoryCheck.require(Plan.of(point), 1);
                points.add(new Point(value, point, directory.resolve(name)));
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
        List<Integer> mine =
                IntStream.range(0, points.size()).filter(share::has).boxed().toList();
        if (!force) {
            mine.forEach(index -> refuseOverwrite(points.get(index)));
        }
        if (share.count() > 1) {
            Messages.note(
                    "Part " + (share.index() + 1) + " of " + share.count() + ": " + mine.size() + " of the points");
        }
        List<Input> inputs = points.stream().map(Point::input).toList();
        inputs = axis.key().group() == Group.PULSE ? CommonBasis.pin(inputs) : inputs;
        List<String> failures = new ArrayList<>();
        Outcome outcome = Outcome.FINISHED;
        for (int index : mine) {
            Point point = points.get(index);
            boolean done = !force && point.isFinished();
            Messages.note("Point " + (index + 1) + " of " + points.size() + ": " + axis.path() + " = " + point.label()
                    + (done ? " is done already" : ""));
            try {
                outcome = done ? outcome : run(point, inputs.get(index), resources, force);
            } catch (RunFailure failure) {
                Messages.error(String.valueOf(failure.getMessage()));
                failures.add(point.label());
            }
            if (outcome == Outcome.STOPPED) {
                Messages.note("Stopped. The same command, without --force, goes on from here.");
                break;
            }
        }
        new ScanTable(axis, points, directory).publish();
        if (!failures.isEmpty()) {
            throw new RunFailure("the runs with " + axis.path() + " = " + String.join(", ", failures) + " failed");
        }
        return outcome;
    }

    private static void refuseOverwrite(Point point) {
        if (!point.ownsDirectory() && (ResultStore.exists(point.directory()) || point.hasCheckpoint())) {
            throw new InputException(point.directory()
                    + " holds a run of another input; choose another --out, or add --force to replace it");
        }
    }

    /** What a run would print goes to run.log in its directory. */
    private static Outcome run(Point point, Input pinned, Resources resources, boolean force) {
        Runs runs = new Runs(new RunRequest(
                point.directory(), Launch.local(1), resources, Optional.empty(), Double.POSITIVE_INFINITY));
        boolean resume = !force && point.ownsDirectory() && point.hasCheckpoint();
        if (!resume) {
            runs.whileLocked(point::claim);
        }
        Path file = point.directory().resolve("run.log");
        PrintStream terminal = System.out;
        try (PrintStream log =
                new PrintStream(new FileOutputStream(file.toFile(), resume), true, StandardCharsets.UTF_8)) {
            System.setOut(log);
            Outcome outcome = resume ? runs.resume(Optional.empty(), List.of()) : runs.start(pinned, false);
            return runs.wasSignalled() ? Outcome.STOPPED : outcome;
        } catch (IOException failure) {
            throw new RunFailure("cannot write " + file + ": " + failure.getMessage(), failure);
        } finally {
            System.setOut(terminal);
        }
    }
}
