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
        DriverResources resources = new DriverResources();
        SlabQueues queues = new SlabQueues(
                new KernelModule(card, resources, line -> {}), TestProblems.aligned(Gauge.LENGTH, 1, 8), resources);
        long held = Dial.HELD.get();
        DeviceMemory memory = DeviceMemory.doubles(10, resources);
        assertEquals(held + 1, Dial.HELD.get());

        Stream stream = queues.whole();
        stream.clear(memory);
        KernelLauncher total = queues.launcher("total");
        total.arguments().putLong(memory.address()).putLong(memory.address()).putInt(10);
        total.onBlocks(stream, 1, KernelLauncher.WARP);
        stream.finish();
        total.arguments().putLong(memory.address()).putLong(memory.address()).putInt(11);
        total.onBlocks(stream, 1, KernelLauncher.WARP);
        assertThrows(RunFailure.class, stream::finish);
        StandIn.recover();
        Dial.HELD.set(0);
    }
}
