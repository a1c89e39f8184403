package jrmt.run;

import java.nio.file.Path;
import java.util.Optional;
import jrmt.cluster.Launch;

/**
 * Where and how a run is to be made, and when it must stop at a checkpoint.
 *
 * @param stopAt a simulated time as the user wrote it, since its unit may be the pulse's cycles
 * @param wallSeconds counted from the start of the command; infinity is no limit
 */
public record RunRequest(
        Path directory, Launch launch, Resources resources, Optional<String> stopAt, double wallSeconds) {}
