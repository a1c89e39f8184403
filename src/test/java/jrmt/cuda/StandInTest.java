package jrmt.cuda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jrmt.cuda.StandIn.Dial;
import jrmt.data.RunFailure;
import jrmt.physics.Gauge;

/** That the stand-in catches what the other tests count on it to catch. */
class StandInTest {
    @OnStandIn
    void eachKindOfWaitIsNeeded() {
        for (int kind = 0; kind < 3; kind++) {
            Dial.IGNORED_WAITS.set(1 << kind);
            assertThrows(RunFailure.class, new CudaSlabTest()::keepsItsOrderWhenTheHostRunsFarAhead);
            assertTrue(Dial.FAULTS.get() > 0);
            StandIn.recover();
            Dial.HELD.set(0);
        }
    }

    @OnStandIn
    void findsALeakAndAKernelThatReadsOnePlaceTooFar() {
        Card card = new Card(0);
        Holdings holdings = new Holdings();
        SlabQueues queues = new SlabQueues(
                new KernelModule(card, holdings, line -> {}), Samples.aligned(Gauge.LENGTH, 1, 8), holdings);
        long held = Dial.HELD.get();
        DeviceMemory memory = DeviceMemory.doubles(10, holdings);
        assertEquals(held + 1, Dial.HELD.get());

        Stream stream = queues.whole();
        stream.clear(memory);
        Launcher total = queues.launcher("total");
        total.arguments().putLong(memory.address()).putLong(memory.address()).putInt(10);
        total.onBlocks(stream, 1, Launcher.WARP);
        stream.finish();
        total.arguments().putLong(memory.address()).putLong(memory.address()).putInt(11);
        total.onBlocks(stream, 1, Launcher.WARP);
        assertThrows(RunFailure.class, stream::finish);
        StandIn.recover();
        Dial.HELD.set(0);
    }
}
