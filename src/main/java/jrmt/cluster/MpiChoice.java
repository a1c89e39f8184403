package jrmt.cluster;

import org.apiguardian.api.API;

/** The value of --mpi: what carries the messages between ranks. */
@API(status = API.Status.INTERNAL)
public enum MpiChoice {
    /** The site's MPI library where mpirun or srun has prepared the ranks for it, and else sockets. */
    AUTO,
    /** The site's MPI library, or a failure that names what is missing. */
    NATIVE,
    /** The sockets of MPJ Express. */
    TCP
}
