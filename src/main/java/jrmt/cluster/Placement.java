package jrmt.cluster;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a rank stands among the others.
 *
 * @param indexOnHost counts the ranks on this host from 0
 * @param ranksOnCpus the ranks on this host that are bound to the same CPUs, this one included
 */
record Placement(int size, int indexOnHost, int ranksOnHost, int ranksOnCpus) {
    static final int WORDS = 4;

    /** The lists hold each rank's host, and its host together with its CPUs. */
    static Placement of(int rank, List<String> hosts, List<String> cpus) {
        return new Placement(
                hosts.size(),
                Collections.frequency(hosts.subList(0, rank), hosts.get(rank)),
                Collections.frequency(hosts, hosts.get(rank)),
                Collections.frequency(cpus, cpus.get(rank)));
    }

    static Placement read(ControlMessage task) {
        return new Placement(task.number(0), task.number(1), task.number(2), task.number(3));
    }

    List<String> words() {
        return Stream.of(size, indexOnHost, ranksOnHost, ranksOnCpus)
                .map(String::valueOf)
                .toList();
    }

    Rank with(Transport transport) {
        return new Rank(transport, indexOnHost, ranksOnHost, ranksOnCpus);
    }
}
