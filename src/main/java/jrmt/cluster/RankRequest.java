package jrmt.cluster;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/**
 * The ranks that a command asks for.
 *
 * @param directory one that all ranks see, where the tasks of an mpirun or srun can meet without an MPI library
 * @param main with {@code arguments}, the command itself, in case mpirun has to start it again
 */
@API(status = API.Status.INTERNAL)
public record RankRequest(
        OptionalInt count, Optional<Path> hosts, MpiChoice mpi, Path directory, Class<?> main, List<String> arguments) {
    /** The host of each rank, if jrmt is to start them. */
    List<String> placement() {
        return hosts.isPresent()
                ? HostFile.read(hosts.get()).place(count)
                : Collections.nCopies(count.orElse(1), HostNames.LOCAL);
    }
}
