package jrmt.math;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.apiguardian.api.API;

/**
 * Whether the processor multiplies and adds in one instruction, as the vector kernels ask it to. Where it cannot, Java
 * gets the same result through BigDecimal, thousands of times more slowly.
 */
@API(status = API.Status.INTERNAL)
public final class FusedMultiplyAdd {
    private static final int TRIALS = 20;

    /** The trials take a few microseconds with the instruction, even in the interpreter, and milliseconds without. */
    private static final long SUSPICIOUS_NANOS = 100_000;

    private static final boolean IN_HARDWARE = seemsQuick() || hotSpotUsesIt();

    private FusedMultiplyAdd() {}

    public static boolean inHardware() {
        return IN_HARDWARE;
    }

    /** Asking HotSpot takes 50 ms, which every small job would notice. */
    private static boolean seemsQuick() {
        long start = System.nanoTime();
        double value = 0.1;
        for (int trial = 0; trial < TRIALS; trial++) {
            value = Math.fma(value, 0.3, 0.7);
        }
        return System.nanoTime() - start < SUSPICIOUS_NANOS && value > 0;
    }

    private static boolean hotSpotUsesIt() {
        try {
            HotSpotDiagnosticMXBean hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return hotSpot == null
                    || Boolean.parseBoolean(hotSpot.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException anotherJvm) {
            return true;
        }
    }
}
