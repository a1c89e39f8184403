package jrmt.cuda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import jrmt.inner.Device;
import jrmt.outer.Kernel;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.parallel.Team;

/** A rank's device with its log, and the CPU to compare it with. */
final class Rig implements AutoCloseable {
    private final List<String> lines = new ArrayList<>();
    private final Team team = new Team(1);
    private final Device device;

    Rig(DeviceChoice choice, int indexOnHost, boolean holdsSlab) {
        device = choice.open(indexOnHost, holdsSlab, lines::add);
    }

    Rig() {
        this(DeviceChoice.CUDA, 0, true);
    }

    Device device() {
        return device;
    }

    String log() {
        return String.join("\n", lines);
    }

    Slab slab(SlabSpec spec) {
        return device.slab(spec, Kernel.SCALAR, team);
    }

    Slab onCpu(SlabSpec spec) {
        return Device.cpu().slab(spec, Kernel.SCALAR, team);
    }

    static void assertClose(double[][] expected, double[][] found, String what) {
        assertEquals(0, SelfCheck.difference(expected, found), 1e-12, what);
    }

    static void assertClose(double[] expected, double[] found, String what) {
        assertClose(new double[][] {expected}, new double[][] {found}, what);
    }

    static void assertMentions(String text, String... words) {
        for (String word : words) {
            assertTrue(text.contains(word), "no \"" + word + "\" in: " + text);
        }
    }

    @Override
    public void close() {
        device.close();
        team.close();
    }
}
