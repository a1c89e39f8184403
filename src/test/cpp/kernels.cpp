// The product's kernels as C++. This file alone is compiled with a call to memory.cpp before each load and store.
#include <algorithm>

#include "standin.h"

#define __global__
#define __device__
#define __forceinline__ inline __attribute__((always_inline))
#define __launch_bounds__(threads)
#define __shared__ static
#define __syncthreads standin::barrier

using standin::blockDim;
using standin::blockIdx;
using standin::gridDim;
using standin::threadIdx;

static inline int min(int a, int b) { return a < b ? a : b; }
static inline int max(int a, int b) { return a > b ? a : b; }
static inline double __dmul_rn(double a, double b) { return a * b; }
static inline void atomicMax(int* target, int value) { *target = max(*target, value); }

#include "slab.cu"

template <typename Own>
static void spoil(Own&) {}

static void spoil(SubStep& step) { step.scale *= standin::dials[standin::WRONG_KERNEL] ? 1 + 1e-9 : 1; }

template <typename Own, void (*kernel)(Slab, Window, Own)>
static std::function<void()> bind(void** parameters) {
    Slab slab = *(Slab*) parameters[0];
    Window window = *(Window*) parameters[1];
    Own own = *(Own*) parameters[2];
    spoil(own);
    return [=]() __attribute__((flatten)) { kernel(slab, window, own); };
}

const standin::Kernel* standin::findKernel(const std::string& name) {
    static const Kernel kernels[] = {
        {"advance", bind<SubStep, advance>},  {"gather", bind<Copy, gather>},
        {"scatter", bind<Copy, scatter>},     {"absorb", bind<Absorption, absorb>},
        {"measure", bind<Measurement, measure>}, {"search", bind<Search, search>},
        {"total", bind<Total, total>},
    };
    for (const Kernel& kernel : kernels) {
        if (name == kernel.name) return &kernel;
    }
    return nullptr;
}
