package jrmt.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import jrmt.cluster.Launch;
import jrmt.cuda.DeviceChoice;
import jrmt.input.Input;

/** A program that runs an input, or resumes it, with the {@link OuterRadius}: INPUT DIR RANKS STOP-AT. */
public final class OuterRadiusRun {
    private OuterRadiusRun() {}

    public static void main(String[] arguments) {
        Path directory = Path.of(arguments[1]);
        RunRequest request = new RunRequest(
                directory,
                Launch.local(Integer.parseInt(arguments[2])),
                new Resources(OptionalInt.of(1), DeviceChoice.CPU),
                Optional.of(arguments[3]),
                Double.POSITIVE_INFINITY);
        Runs runs = new Runs(request, List.of(OuterRadius.class));
        Outcome outcome = Files.exists(directory.resolve("checkpoints"))
                ? runs.resume(Optional.empty(), List.of())
                : runs.start(Input.read(Path.of(arguments[0]), List.of()), false);
        System.out.println("outcome " + outcome);
    }
}
