package jrmt.cuda;

import jcuda.driver.CUresult;
import jcuda.jcublas.cublasStatus;
import jrmt.data.RunFailure;

/** Turns the status of a call into a failure that names both. */
final class CudaStatus {
    private CudaStatus() {}

    static void check(int status, String call) {
        if (status != CUresult.CUDA_SUCCESS) {
            throw failure(call, name(status));
        }
    }

    /** For calls made before any work is on the card, whose failure means that it cannot be used. */
    static void require(int status, String problem) {
        if (status != CUresult.CUDA_SUCCESS) {
            throw new GpuUnavailable(problem + " (" + name(status) + ")");
        }
    }

    static void checkAllocation(int status, String call, String memory) {
        if (status == CUresult.CUDA_ERROR_OUT_OF_MEMORY) {
            throw new GpuUnavailable("there is not enough " + memory + " (" + call + " failed)");
        }
        check(status, call);
    }

    static void checkCublas(int status, String call) {
        if (status != cublasStatus.CUBLAS_STATUS_SUCCESS) {
            throw failure(call, cublasStatus.stringFor(status));
        }
    }

    private static String name(int status) {
        String name = CUresult.stringFor(status);
        return name.startsWith("CUDA_") ? name : "CUDA error " + status;
    }

    private static RunFailure failure(String call, String status) {
        return new RunFailure("the GPU failed: " + call + " returned " + status + "; --device cpu runs without it");
    }
}
