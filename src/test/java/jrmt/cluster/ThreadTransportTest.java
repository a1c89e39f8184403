package jrmt.cluster;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import jrmt.data.RunFailure;
import org.junit.jupiter.api.Test;

class ThreadTransportTest {
    @Test
    void keepsTheContract() {
        List<CompletableFuture<Void>> ranks = ThreadTransport.group(3).stream()
                .map(transport -> CompletableFuture.runAsync(
                        () -> TransportContract.check(transport), work -> Daemons.start("test", work)))
                .toList();
        ranks.forEach(CompletableFuture::join);
    }

    @Test
    void aWaitEndsWhenItsThreadIsInterrupted() {
        Transport transport = ThreadTransport.group(2).get(0);
        Transport.Link link = transport.link(1, 1);
        link.post(new double[1], new double[1]);
        Thread.currentThread().interrupt();
        try {
            assertThrows(RunFailure.class, () -> transport.receive(1));
            assertThrows(RunFailure.class, link::await);
        } finally {
            Thread.interrupted();
        }
    }
}
