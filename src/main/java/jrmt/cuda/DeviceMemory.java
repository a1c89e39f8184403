package jrmt.cuda;

import jcuda.driver.CUdeviceptr;
import jcuda.driver.JCudaDriver;

/** An allocation on the card. It extends JCuda's pointer to reach the address, which goes into the kernels' structs. */
final class DeviceMemory extends CUdeviceptr {
    private final long bytes;

    /** The driver refuses to allocate nothing, so an empty table takes one number. */
    DeviceMemory(long bytes, DriverResources resources) {
        this.bytes = Math.max(Double.BYTES, bytes);
        CudaStatus.checkAllocation(JCudaDriver.cuMemAlloc(this, this.bytes), "cuMemAlloc", "device memory");
        resources.onClose(() -> CudaStatus.check(JCudaDriver.cuMemFree(this), "cuMemFree"));
    }

    static DeviceMemory doubles(long count, DriverResources resources) {
        return new DeviceMemory(count * Double.BYTES, resources);
    }

    long bytes() {
        return bytes;
    }

    long address() {
        return getNativePointer();
    }

    /** The address of an element, if the memory holds doubles. */
    long address(long element) {
        return address() + element * Double.BYTES;
    }
}
