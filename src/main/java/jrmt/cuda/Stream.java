package jrmt.cuda;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUstream;
import jcuda.driver.CUstream_flags;
import jcuda.driver.JCudaDriver;

/** A queue of work on the card. Only finishing it, and making memory, wait for it. Lengths count doubles. */
final class Stream {
    /** Lower is more urgent. The driver takes the nearest priority that the card has. */
    static final int URGENT = -1;

    static final int ORDINARY = 0;

    private final CUstream handle = new CUstream();

    Stream(int priority, DriverResources resources) {
        CudaStatus.check(
                JCudaDriver.cuStreamCreateWithPriority(handle, CUstream_flags.CU_STREAM_NON_BLOCKING, priority),
                "cuStreamCreateWithPriority");
        resources.onClose(() -> CudaStatus.check(JCudaDriver.cuStreamDestroy(handle), "cuStreamDestroy"));
    }

    CUstream handle() {
        return handle;
    }

    void upload(PinnedBuffer source, CUdeviceptr target, long length) {
        CudaStatus.check(
                JCudaDriver.cuMemcpyHtoDAsync(target, source.pointer(), length * Double.BYTES, handle),
                "cuMemcpyHtoDAsync");
    }

    void download(DeviceMemory source, PinnedBuffer target, long length) {
        CudaStatus.check(
                JCudaDriver.cuMemcpyDtoHAsync(target.pointer(), source, length * Double.BYTES, handle),
                "cuMemcpyDtoHAsync");
    }

    void clear(DeviceMemory memory) {
        CudaStatus.check(JCudaDriver.cuMemsetD8Async(memory, (byte) 0, memory.bytes(), handle), "cuMemsetD8Async");
    }

    /** Allocates memory that every stream will find cleared. */
    DeviceMemory zeros(long length, DriverResources resources) {
        DeviceMemory memory = DeviceMemory.doubles(length, resources);
        clear(memory);
        finish();
        return memory;
    }

    /** Makes a constant table. A plain copy from the heap would not do: it may return before its bytes have landed. */
    DeviceMemory table(long length, Consumer<ByteBuffer> content, DriverResources resources) {
        DeviceMemory table = DeviceMemory.doubles(length, resources);
        if (length > 0) {
            try (DriverResources briefly = new DriverResources()) {
                PinnedBuffer buffer = new PinnedBuffer(length, briefly);
                content.accept(buffer.bytes());
                upload(buffer, table, length);
                finish();
            }
        }
        return table;
    }

    /** Returns when all that was queued is done. */
    void finish() {
        CudaStatus.check(JCudaDriver.cuStreamSynchronize(handle), "cuStreamSynchronize");
    }
}
