// A stand-in for the NVIDIA driver, for tests. It runs the product's slab.cu on the CPU, and is stricter than a card:
// work is done only when something waits for it, and each access to device memory is checked for its bounds, for an
// earlier write, and for its order against the other streams. It shows nothing about machine code or speed.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <mutex>
#include <string>

namespace standin {

enum Status { OK = 0, INVALID = 1, NO_MEMORY = 2, NO_DEVICE = 100, BAD_IMAGE = 200, NO_CONTEXT = 201, NOT_FOUND = 500,
              FAULTED = 700, UNKNOWN = 999 };

// In the order of StandIn.Dial. The first seven are settings, also read from STANDIN_ variables; the rest count.
enum Dial { DEVICES, MEMORY, WRONG_KERNEL, WRONG_GEMM, REFUSED_IMAGES, IGNORED_WAITS, CALLS_TO_FAILURE,
            BYTES_UP, BYTES_DOWN, LAUNCHES, GEMMS, UNFINISHED_KERNELS, HELD, FAULTS, DIALS };
extern long long dials[DIALS];

extern std::recursive_mutex lock;
extern thread_local int currentDevice;

// Reports the first misuse on standard error. Every later call fails, as after a fault on a card.
void fault(const std::string& what);

// The status of a call before it has done anything.
int admit(bool needsContext);

// For each stream, how many of its operations are known to come before.
constexpr int MOST_STREAMS = 16;
using Clock = std::array<uint32_t, MOST_STREAMS>;

struct Stream;
struct Event;

// The operation that is being carried out.
struct Running {
    const char* name;
    int stream, device;
    Clock clock;
};
extern Running running;

int enqueue(Stream* stream, const char* name, std::function<void()> work);

void touchDevice(const void* address, size_t bytes, bool write);

struct Index {
    unsigned x, y, z;
};
extern Index threadIdx, blockIdx, blockDim, gridDim;

void runGrid(Index grid, Index block, const std::function<void()>& thread);
void barrier();

// Takes a copy of a launch's parameters, and gives what each thread does.
struct Kernel {
    const char* name;
    std::function<void()> (*bind)(void** parameters);
};
const Kernel* findKernel(const std::string& name);

}  // namespace standin

#define ENTER(needsContext)                                   \
    std::lock_guard<std::recursive_mutex> guard(standin::lock); \
    if (int refusal = standin::admit(needsContext)) return refusal
