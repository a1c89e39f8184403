package jrmt.cuda;

import java.nio.ByteBuffer;
import jcuda.driver.CUdeviceptr;
import jrmt.outer.Halo;
import jrmt.outer.SlabSpec;
import jrmt.outer.SubStep;

/** The four copies of a slab's wavefunction on the card, each followed by its two halos. */
final class DeviceTerms {
    static final int COUNT = 4;

    private record Term(long address, CUdeviceptr halos) {}

    private Term previous;
    private Term current;
    private Term next;
    private Term sum;

    DeviceTerms(SlabSpec spec, Stream stream, DriverResources resources) {
        previous = zeros(spec, stream, resources);
        current = zeros(spec, stream, resources);
        next = zeros(spec, stream, resources);
        sum = zeros(spec, stream, resources);
    }

    /** The doubles in one term. */
    static long length(SlabSpec spec) {
        return 2L * spec.channels() * spec.points() + 2L * Halo.length(spec.channels());
    }

    private static Term zeros(SlabSpec spec, Stream stream, DriverResources resources) {
        DeviceMemory memory = stream.zeros(length(spec), resources);
        return new Term(memory.address(), memory.withByteOffset(2L * Double.BYTES * spec.channels() * spec.points()));
    }

    long current() {
        return current.address();
    }

    CUdeviceptr currentHalos() {
        return current.halos();
    }

    /** Fills the struct SubStep. */
    void describe(SubStep step, ByteBuffer out) {
        long base = switch (step.base) {
            case NONE -> 0;
            case CURRENT -> current.address();
            case PREVIOUS -> previous.address();
            case SUM -> sum.address();
        };
        out.putLong(previous.address()).putLong(current.address()).putLong(base);
        out.putLong(next.address()).putLong(sum.address());
        for (double field : step.field) {
            out.putDouble(field);
        }
        for (double slope : step.slope) {
            out.putDouble(slope);
        }
        out.putDouble(step.scale).putDouble(step.shift);
        out.putDouble(step.currentWeightRe).putDouble(step.currentWeightIm);
        out.putDouble(step.nextWeightRe).putDouble(step.nextWeightIm);
    }

    void rotate() {
        Term free = previous;
        previous = current;
        current = next;
        next = free;
    }

    void takeSum() {
        Term free = current;
        current = sum;
        sum = free;
    }
}
