package jrmt.cuda;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import jcuda.Pointer;
import jcuda.driver.JCudaDriver;

/** Page-locked host memory, which the card reads and writes while the host goes on. */
final class PinnedBuffer {
    private final Pointer pointer = new Pointer();
    private final ByteBuffer bytes;
    private final DoubleBuffer doubles;

    PinnedBuffer(long length, DriverResources resources) {
        long size = Math.max(1, length) * Double.BYTES;
        CudaStatus.checkAllocation(JCudaDriver.cuMemAllocHost(pointer, size), "cuMemAllocHost", "pinned host memory");
        resources.onClose(() -> CudaStatus.check(JCudaDriver.cuMemFreeHost(pointer), "cuMemFreeHost"));
        bytes = pointer.getByteBuffer(0, size);
        doubles = bytes.asDoubleBuffer();
    }

    Pointer pointer() {
        return pointer;
    }

    ByteBuffer bytes() {
        return bytes;
    }

    DoubleBuffer doubles() {
        return doubles;
    }
}
