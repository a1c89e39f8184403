package jrmt.cuda;

import static jrmt.cuda.Rig.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import jrmt.cuda.StandIn.Dial;
import jrmt.data.RunFailure;
import jrmt.outer.CpuSlab;
import jrmt.outer.Kernel;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.physics.Gauge;
import org.junit.jupiter.api.function.Executable;

class DeviceChoiceTest {
    private static final SlabSpec SMALL = TestProblems.aligned(Gauge.VELOCITY, 2, 24);
    private static final SlabSpec LARGE = TestProblems.aligned(Gauge.VELOCITY, 4, 50_000);

    static void assertFails(Executable action, String... words) {
        String message = assertThrows(RunFailure.class, action).getMessage();
        assertMentions(message, words);
        assertEquals(1, message.lines().count(), message);
    }

    static void assertAutoGives(Class<? extends Slab> kind, SlabSpec spec, String... words) {
        try (Rig rig = new Rig(DeviceChoice.AUTO, 0, true);
                Slab slab = rig.slab(spec)) {
            assertInstanceOf(kind, slab);
            assertMentions(rig.log(), words);
        }
    }

    static void assertAutoFallsBack(String... words) {
        assertAutoGives(CpuSlab.class, LARGE, words);
    }

    private static void useSlab(SlabSpec spec) {
        try (Rig rig = new Rig()) {
            rig.slab(spec).close();
        }
    }

    @OnStandIn(
            libraries = {},
            needsBareMachine = true)
    void withoutADriverAutoLoadsNothingAndCudaNamesIt() throws Exception {
        assertAutoFallsBack("using the CPU", "no NVIDIA driver");
        assertFalse(Files.readString(Path.of("/proc/self/maps")).contains("JCuda"));
        assertFails(Rig::new, "no NVIDIA driver", "libcuda.so.1");
        assertFails(() -> new Rig(DeviceChoice.CUDA, 0, false), "no NVIDIA driver");
        assertFails(() -> CudaBenchmark.run(new PrintWriter(new StringWriter()), 1), "no NVIDIA driver");
    }

    @OnStandIn
    void onArmAutoSaysWhyItTakesTheCpuAndCudaRefuses() {
        System.setProperty("os.arch", "aarch64");
        assertAutoFallsBack("using the CPU", "no native libraries for aarch64");
        assertFails(Rig::new, "aarch64", "--device cpu");
    }

    @OnStandIn
    void autoTakesACardForALargeBoxOnly() throws Exception {
        assertAutoGives(CpuSlab.class, SMALL, "using the CPU", "too small");
        assertFalse(Files.readString(Path.of("/proc/self/maps")).contains("JCuda"));
        assertAutoGives(CudaSlab.class, LARGE.over(8, 8), "using GPU 0 of 1", "agrees with the CPU");
    }

    @OnStandIn
    void ranksTakeTheVisibleCardsInTurn() {
        for (int[] countRankCard : new int[][] {{2, 0, 0}, {2, 1, 1}, {2, 2, 0}, {1, 3, 0}, {4, 3, 3}}) {
            Dial.DEVICES.set(countRankCard[0]);
            try (Rig rig = new Rig(DeviceChoice.CUDA, countRankCard[1], true)) {
                assertMentions(rig.log(), "GPU " + countRankCard[2] + " of " + countRankCard[0], "stand-in, sm_80");
            }
        }
        Dial.DEVICES.set(2);
        try (Rig first = new Rig(DeviceChoice.CUDA, 0, true);
                Rig second = new Rig(DeviceChoice.CUDA, 1, true);
                Slab waiting = first.slab(SMALL)) {
            CudaSlabTest.compare(second, SMALL, 24, 24);
            assertEquals(0, waiting.reach(0));
        }
    }

    @OnStandIn
    void aMissingCardOrTooLittleMemoryIsNamed() {
        Dial.DEVICES.set(0);
        assertFails(Rig::new, "offers no GPU", "CUDA_ERROR_NO_DEVICE");
        assertAutoFallsBack("offers no GPU");
        Dial.DEVICES.set(1);
        Dial.MEMORY.set(10_000_000);
        assertFails(() -> useSlab(LARGE), "not enough device memory", "50000 points", "10.0 MB free");
        assertAutoFallsBack("not enough device memory");
    }

    /** Whether the estimate or an allocation finds it out, nothing stays held. */
    @OnStandIn
    void aSlabThatBarelyFitsIsRefusedCleanly() {
        int refused = 0;
        try (Rig rig = new Rig()) {
            rig.slab(SMALL).close();
            long held = Dial.HELD.get();
            for (int bytes = 1000; bytes < 20_000; bytes += 50) {
                Dial.MEMORY.set(bytes);
                try {
                    rig.slab(SMALL).close();
                } catch (RunFailure e) {
                    assertMentions(e.getMessage(), "not enough device memory");
                    refused++;
                }
                assertEquals(held, Dial.HELD.get());
            }
        }
        assertTrue(refused > 0 && refused < 380, "refused " + refused);
    }

    @OnStandIn(environment = "STANDIN_WRONG_KERNEL=1")
    void aCardThatIsWrongInTheNinthDigitStopsTheRun() {
        assertFails(() -> useSlab(SMALL), "disagrees with the CPU");
        assertFails(() -> assertAutoFallsBack(), "disagrees with the CPU");
    }

    /** Makes each call of a whole session fail in turn. */
    @OnStandIn(environment = "JRMT_CUBLAS_FROM=1")
    void everyStatusIsChecked() {
        SlabSpec spec = TestProblems.aligned(Gauge.VELOCITY, 1, 24);
        session(spec);
        int call = 0;
        while (true) {
            Dial.CALLS_TO_FAILURE.set(++call);
            boolean noticed;
            try {
                String log = session(spec);
                noticed = log.contains("using the CPU") || log.contains("compiled by");
            } catch (RunFailure e) {
                noticed = true;
            }
            if (Dial.CALLS_TO_FAILURE.get() > 0) {
                break;
            }
            assertTrue(noticed, "call " + call + " failed unnoticed");
            StandIn.recover();
            Dial.HELD.set(0);
        }
        assertTrue(call > 300, "calls: " + call);
    }

    private static String session(SlabSpec spec) {
        try (Rig rig = new Rig()) {
            rig.slab(spec).close();
            rig.device().dense(Kernel.SCALAR).prepare(TestProblems.matrix(2, 3));
            return rig.log();
        }
    }

    @OnStandIn
    void theBenchmarkChecksAndTimesEverySize() {
        StringWriter text = new StringWriter();
        CudaBenchmark.Sizes sizes = new CudaBenchmark.Sizes(3, List.of(64, 400_000), List.of(20), Duration.ZERO);
        Dial.MEMORY.set(20_000_000);
        new CudaBenchmark(new PrintWriter(text), sizes).report(2);
        assertMentions(text.toString(), "GPU 0 of 1", "velocity gauge", "length", "400000 left out");
        assertEquals(
                2,
                text.toString()
                        .lines()
                        .filter(line -> line.matches(" +(64|400)( +\\d+\\.\\d+){3}"))
                        .count());
        Dial.WRONG_KERNEL.set(1);
        assertFails(() -> new CudaBenchmark(new PrintWriter(text), sizes).report(1), "disagrees with the CPU");
    }
}
