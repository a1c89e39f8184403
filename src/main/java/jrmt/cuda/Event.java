package jrmt.cuda;

import jcuda.driver.CUevent;
import jcuda.driver.CUevent_flags;
import jcuda.driver.JCudaDriver;

/** A mark in a stream. A wait refers to the mark as it stands at that call, and passes if none was ever set. */
final class Event {
    private final CUevent handle = new CUevent();
    private final Stream stream;

    Event(Stream stream, DriverResources resources) {
        this.stream = stream;
        CudaStatus.check(JCudaDriver.cuEventCreate(handle, CUevent_flags.CU_EVENT_DISABLE_TIMING), "cuEventCreate");
        resources.onClose(() -> CudaStatus.check(JCudaDriver.cuEventDestroy(handle), "cuEventDestroy"));
    }

    void mark() {
        CudaStatus.check(JCudaDriver.cuEventRecord(handle, stream.handle()), "cuEventRecord");
    }

    /** What is queued on the other stream from now on waits for the mark. The host does not. */
    void holdBack(Stream other) {
        CudaStatus.check(JCudaDriver.cuStreamWaitEvent(other.handle(), handle, 0), "cuStreamWaitEvent");
    }

    void await() {
        CudaStatus.check(JCudaDriver.cuEventSynchronize(handle), "cuEventSynchronize");
    }
}
