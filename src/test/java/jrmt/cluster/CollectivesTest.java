package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollectivesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 7, 9})
    void everyMemberOfAnyGroupGetsItsDue(int size) throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<?>> ranks = new ArrayList<>();
        for (Transport transport : ThreadTransport.group(size)) {
            ranks.add(threads.submit(() -> {
                Collectives all = new Collectives(transport);
                exercise(all);
                if (all.workers().index() >= 0) {
                    exercise(all.workers());
                }
            }));
        }
        for (Future<?> rank : ranks) {
            rank.get(30, TimeUnit.SECONDS);
        }
        threads.shutdown();
    }

    private static void exercise(Collectives group) {
        int size = group.size();
        assertArrayEquals(new double[] {7, 0}, group.broadcast(7, group.index()));
        assertEquals(size - 1, group.max(group.index()));
        assertArrayEquals(new double[] {3 * group.index()}, group.scatter(member -> new double[] {3 * member}));
        double total = group.sum(group.index() + 1)[0];
        assertTrue(!group.isRoot() || total == size * (size + 1) / 2.0);
        assertEquals(group.isRoot() ? size : 0, group.gather().size());
        assertEquals(
                IntStream.range(0, size).boxed().toList(),
                group.allGather(new double[group.index()]).stream()
                        .map(values -> values.length)
                        .toList());
    }

    @Test
    void aPacketGivesBackWhatWasPutInAndCarriesASharedMatrixOnce() {
        double[][] matrix = {new double[500], {3}};
        double[] sent = new Packet()
                .text("σ →")
                .matrix(matrix)
                .flag(true)
                .matrix(matrix)
                .values();
        assertTrue(sent.length < 600);
        Packet.Reader packet = new Packet.Reader(sent);
        assertEquals("σ →", packet.text());
        assertArrayEquals(matrix, packet.matrix());
        assertTrue(packet.flag());
        assertArrayEquals(matrix, packet.matrix());
        assertFalse(packet.hasMore());
    }
}
