// The part of cuBLAS that the product calls, queued on the stand-in's streams.
#include "standin.h"

using namespace standin;

struct Handle {
    Stream* stream;
};

extern "C" {

int cublasCreate_v2(Handle** handle) {
    ENTER(true);
    *handle = new Handle();
    dials[HELD]++;
    return OK;
}

int cublasDestroy_v2(Handle* handle) {
    ENTER(true);
    delete handle;
    dials[HELD]--;
    return OK;
}

int cublasSetStream_v2(Handle* handle, Stream* stream) {
    ENTER(true);
    handle->stream = stream;
    return OK;
}

// JCublas asks whether the two factors lie on the host, where they do.
int cublasGetPointerMode_v2(Handle*, int* mode) {
    *mode = 0;
    return OK;
}

int cublasDgemm_v2(Handle* handle, int transposeA, int transposeB, int m, int n, int k, const double* alpha, const double* a,
                   int lda, const double* b, int ldb, const double* beta, double* c, int ldc) {
    ENTER(true);
    if (transposeB || *beta != 0 || lda < (transposeA ? k : m) || ldb < k || ldc < m) return INVALID;
    dials[GEMMS]++;
    return enqueue(handle->stream, "dgemm", [=, factor = *alpha * (dials[WRONG_GEMM] ? 1 + 1e-9 : 1)] {
        touchDevice(a, sizeof(double) * (transposeA ? lda * (m - 1L) + k : lda * (k - 1L) + m), false);
        touchDevice(b, sizeof(double) * (ldb * (n - 1L) + k), false);
        touchDevice(c, sizeof(double) * (ldc * (n - 1L) + m), true);
        for (long j = 0; j < n && !dials[FAULTS]; j++) {
            for (long i = 0; i < m; i++) {
                double sum = 0;
                for (long l = 0; l < k; l++) sum += a[transposeA ? i * lda + l : l * lda + i] * b[j * ldb + l];
                c[j * ldc + i] = factor * sum;
            }
        }
    });
}
}
