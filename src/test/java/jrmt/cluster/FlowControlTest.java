package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sender cannot run far ahead of a receiver that is slow, though the layer beneath would take all that it sends. */
class FlowControlTest {
    private final Map<List<Integer>, BlockingQueue<double[]>> queues = new ConcurrentHashMap<>();
    private final AtomicLong heldValues = new AtomicLong();

    @ParameterizedTest
    @CsvSource({"1000000, 3", "1, 20000"})
    void aSlowReceiverHoldsLittleAndGetsEverything(int length, int messages) throws InterruptedException {
        Transport sender = new ProcessTransport(new EagerLayer(0), new WaitState(), 0, 2);
        Transport receiver = new ProcessTransport(new EagerLayer(1), new WaitState(), 1, 2);
        double[] values = new Random(1).doubles(length).toArray();
        Thread sending = new Thread(() -> IntStream.range(0, messages).forEach(message -> sender.send(1, values)));
        sending.start();
        while (sending.isAlive() && (sending.getState() != Thread.State.WAITING || heldValues.get() == 0)) {
            Thread.sleep(1);
        }
        assertTrue(sending.isAlive(), "the sender never waited");
        for (int message = 0; message < messages; message++) {
            assertTrue(Double.BYTES * heldValues.get() < 1.35e6, heldValues + " values are held");
            assertArrayEquals(values, receiver.receive(0));
        }
        sending.join();
    }

    private BlockingQueue<double[]> queue(int source, int destination, int tag) {
        return queues.computeIfAbsent(List.of(source, destination, tag), route -> new LinkedBlockingQueue<>());
    }

    private final class EagerLayer implements MessageLayer {
        private final int rank;

        EagerLayer(int rank) {
            this.rank = rank;
        }

        @Override
        public Outgoing outgoing(int capacity) {
            return new Transfer(rank, capacity);
        }

        @Override
        public Incoming incoming(int capacity) {
            return new Transfer(rank, capacity);
        }
    }

    private final class Transfer implements MessageLayer.Outgoing, MessageLayer.Incoming {
        private final int rank;
        private DoubleBuffer doubles;
        private BlockingQueue<double[]> expected;

        Transfer(int rank, int capacity) {
            this.rank = rank;
            doubles = DoubleBuffer.allocate(capacity);
        }

        @Override
        public void begin() {
            doubles.clear();
        }

        @Override
        public void put(double[] values, int from, int count) {
            doubles.put(values, from, count);
        }

        @Override
        public void send(int destination, int tag) {
            heldValues.addAndGet(doubles.position());
            queue(rank, destination, tag).add(Arrays.copyOf(doubles.array(), doubles.position()));
        }

        @Override
        public void expect(int source, int tag) {
            expected = queue(source, rank, tag);
        }

        @Override
        public void await() {
            try {
                if (expected != null) {
                    doubles = DoubleBuffer.wrap(expected.take());
                    heldValues.addAndGet(-doubles.capacity());
                }
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }

        @Override
        public void take(double[] values, int from, int count) {
            doubles.get(values, from, count);
        }
    }
}
