package jrmt.cuda;

import static jcuda.jcublas.cublasOperation.CUBLAS_OP_N;
import static jcuda.jcublas.cublasOperation.CUBLAS_OP_T;

import jcuda.Pointer;
import jcuda.jcublas.JCublas2;
import jcuda.jcublas.cublasHandle;
import jcuda.jcublas.cublasStatus;
import jcuda.runtime.cudaStream_t;

/**
 * What one thread needs for a product on the card. With a cuBLAS handle for each stream, the result's bits do not depend
 * on what the other threads do.
 */
final class CublasWorkspace {
    private final Stream stream;
    private final cublasHandle handle = new cublasHandle();
    private final Pointer one = Pointer.to(new double[] {1});
    private final Pointer zero = Pointer.to(new double[] {0});
    private final PinnedBuffer vector;
    private final DeviceMemory input;
    private final DeviceMemory output;
    private final int capacity;

    /** The capacity is the most rows or columns that a matrix may have. */
    CublasWorkspace(int capacity, DriverResources resources) {
        this.capacity = capacity;
        stream = new Stream(Stream.URGENT, resources);
        vector = new PinnedBuffer(2L * capacity, resources);
        input = DeviceMemory.doubles(2L * capacity, resources);
        output = DeviceMemory.doubles(2L * capacity, resources);
        int status = JCublas2.cublasCreate(handle);
        if (status != cublasStatus.CUBLAS_STATUS_SUCCESS) {
            throw new GpuUnavailable("cuBLAS does not start (" + cublasStatus.stringFor(status) + ")");
        }
        resources.onClose(() -> CudaStatus.checkCublas(JCublas2.cublasDestroy(handle), "cublasDestroy"));
        CudaStatus.checkCublas(JCublas2.cublasSetStream(handle, new cudaStream_t(stream.handle())), "cublasSetStream");
    }

    int capacity() {
        return capacity;
    }

    Stream stream() {
        return stream;
    }

    /** The real parts and then the imaginary parts, of the vector before {@link #multiply} and of the product after. */
    PinnedBuffer vector() {
        return vector;
    }

    /** The matrix lies row after row, which cuBLAS reads as its transpose. The two parts are two columns. */
    void multiply(DeviceMemory matrix, int rows, int columns) {
        stream.upload(vector, input, 2L * columns);
        CudaStatus.checkCublas(
                JCublas2.cublasDgemm(
                        handle,
                        CUBLAS_OP_T,
                        CUBLAS_OP_N,
                        rows,
                        2,
                        columns,
                        one,
                        matrix,
                        columns,
                        input,
                        columns,
                        zero,
                        output,
                        rows),
                "cublasDgemm");
        stream.download(output, vector, 2L * rows);
        stream.finish();
    }
}
