package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What every transport must do, checked by all its ranks together. */
final class TransportContract {
    private static final int[] LENGTHS = {0, 1, 7, 32_767, 32_768, 32_769, 65_536, 400_001};

    private TransportContract() {}

    static void check(Transport transport) {
        passesArraysRoundTheRing(transport);
        exchangesHalos(transport, 33, 500);
        exchangesHalos(transport, 200_000, 3);
    }

    private static void passesArraysRoundTheRing(Transport transport) {
        int rank = transport.rank();
        int next = (rank + 1) % transport.size();
        int previous = (rank + transport.size() - 1) % transport.size();
        for (int length : LENGTHS) {
            if (rank == 0) {
                transport.send(next, values(rank, length, length));
            }
            assertArrayEquals(values(previous, length, length), transport.receive(previous));
            if (rank != 0) {
                transport.send(next, values(rank, length, length));
            }
        }
    }

    /** A plain message between post and await must not be taken for a halo. */
    private static void exchangesHalos(Transport transport, int length, int rounds) {
        int rank = transport.rank();
        List<Integer> neighbours = new ArrayList<>(List.of(rank - 1, rank + 1));
        neighbours.removeIf(other -> other < 0 || other >= transport.size());
        List<Transport.Link> links =
                neighbours.stream().map(other -> transport.link(other, length)).toList();
        double[][] incoming = new double[links.size()][length];
        for (int round = 0; round < rounds; round++) {
            for (int side = 0; side < links.size(); side++) {
                links.get(side).post(values(rank, round, length), incoming[side]);
            }
            if (rank == 0) {
                transport.send(1, new double[] {round});
            } else if (rank == 1) {
                assertArrayEquals(new double[] {round}, transport.receive(0));
            }
            for (int side = 0; side < links.size(); side++) {
                links.get(side).await();
                assertArrayEquals(values(neighbours.get(side), round, length), incoming[side]);
            }
        }
    }

    private static double[] values(int rank, int round, int length) {
        return new Random(1_000_003L * rank + round).doubles(length).toArray();
    }
}
