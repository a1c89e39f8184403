// Device and pinned memory. No device address is used twice, and each word has a record of who last wrote and read it.
#include <sys/mman.h>

#include <cstdlib>
#include <cstring>
#include <map>
#include <vector>

#include "standin.h"

using namespace standin;

namespace {

constexpr size_t ARENA = size_t{1} << 32, GAP = 1 << 16, WORD = 8;

// An operation, as its place in its stream times MOST_STREAMS plus the stream; 0 for none.
using Epoch = uint32_t;

struct Record {
    uint32_t devicePlusOne;
    Epoch write, reads[2];
};

void* reserve(size_t bytes) {
    return mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
}

char* const arena = (char*) reserve(ARENA);
Record* const records = (Record*) reserve(ARENA / WORD * sizeof(Record));
size_t used = GAP;
std::map<char*, size_t> allocations, pinned;
long long taken[8];

inline bool comesBefore(Epoch epoch) { return epoch / MOST_STREAMS <= running.clock[epoch % MOST_STREAMS]; }

__attribute__((noinline, cold)) void misuse(const char* what) { fault(std::string(running.name) + " " + what); }

inline void touchWord(Record& record, bool write) {
    Epoch now = running.clock[running.stream] * MOST_STREAMS + running.stream;
    if (record.devicePlusOne != running.device + 1u) return misuse("goes out of bounds");
    if (!comesBefore(record.write)) return misuse("races with a write on another stream");
    if (write) {
        if (!comesBefore(record.reads[0]) || !comesBefore(record.reads[1])) misuse("races with a read on another stream");
        record.write = now;
    } else {
        if (record.write == 0) misuse("reads memory that nothing has written");
        record.reads[comesBefore(record.reads[0]) ? 0 : 1] = now;
    }
}

inline void check(const void* address, size_t bytes, bool write) {
    size_t offset = (const char*) address - arena;
    if (offset >= ARENA) return;
    for (size_t word = offset / WORD; word <= (offset + bytes - 1) / WORD; word++) {
        touchWord(records[word], write);
    }
}

bool isPinned(const void* address, size_t bytes) {
    auto next = pinned.upper_bound((char*) address);
    if (next != pinned.begin() && (char*) address + bytes <= std::prev(next)->first + std::prev(next)->second) return true;
    fault("an asynchronous copy uses host memory that is not pinned");
    return false;
}

}  // namespace

void standin::touchDevice(const void* address, size_t bytes, bool write) {
    if ((size_t) ((const char*) address - arena) >= ARENA) return misuse("is given an address that is not the device's");
    check(address, bytes, write);
}

extern "C" {

#define HIDDEN __attribute__((visibility("hidden")))
#define HOOKS(size)                                                                  \
    HIDDEN void __asan_load##size##_noabort(void* address) { check(address, size, false); } \
    HIDDEN void __asan_store##size##_noabort(void* address) { check(address, size, true); }
HOOKS(1) HOOKS(2) HOOKS(4) HOOKS(8) HOOKS(16)
HIDDEN void __asan_loadN_noabort(void* address, size_t bytes) { check(address, bytes, false); }
HIDDEN void __asan_storeN_noabort(void* address, size_t bytes) { check(address, bytes, true); }
HIDDEN void __asan_handle_no_return() {}

int cuMemGetInfo_v2(size_t* free, size_t* total) {
    ENTER(true);
    *total = dials[MEMORY];
    *free = std::max(0LL, dials[MEMORY] - taken[currentDevice]);
    return OK;
}

int cuMemAlloc_v2(char** address, size_t bytes) {
    ENTER(true);
    if (bytes == 0 || bytes % WORD != 0) return INVALID;
    if (taken[currentDevice] + (long long) bytes > dials[MEMORY] || used + bytes + 2 * GAP > ARENA) return NO_MEMORY;
    *address = arena + used;
    for (size_t word = used / WORD; word < (used + bytes) / WORD; word++) {
        records[word].devicePlusOne = currentDevice + 1;
    }
    used += (bytes / GAP + 2) * GAP;
    allocations[*address] = bytes;
    taken[currentDevice] += bytes;
    dials[HELD]++;
    return OK;
}

int cuMemFree_v2(char* address) {
    ENTER(true);
    auto found = allocations.find(address);
    if (found == allocations.end()) return INVALID;
    size_t pages = (found->second / GAP + 1) * GAP;
    madvise(address, pages, MADV_DONTNEED);
    madvise(records + (address - arena) / WORD, pages / WORD * sizeof(Record), MADV_DONTNEED);
    taken[currentDevice] -= found->second;
    allocations.erase(found);
    dials[HELD]--;
    return OK;
}

int cuMemAllocHost_v2(char** address, size_t bytes) {
    ENTER(true);
    *address = (char*) memset(malloc(bytes), 0xff, bytes);
    pinned[*address] = bytes;
    dials[HELD]++;
    return OK;
}

int cuMemFreeHost(char* address) {
    ENTER(true);
    if (pinned.erase(address) == 0) return INVALID;
    free(address);
    dials[HELD]--;
    return OK;
}

int cuMemcpyHtoDAsync_v2(char* target, const char* source, size_t bytes, Stream* stream) {
    ENTER(true);
    if (bytes == 0 || !isPinned(source, bytes)) return INVALID;
    dials[BYTES_UP] += bytes;
    return enqueue(stream, "a copy to the device", [=, promised = std::vector<char>(source, source + bytes)] {
        if (!isPinned(source, bytes)) return;
        if (memcmp(source, promised.data(), bytes) != 0) fault("the host changed a buffer before it was copied");
        touchDevice(target, bytes, true);
        if (!dials[FAULTS]) memcpy(target, source, bytes);
    });
}

int cuMemcpyDtoHAsync_v2(char* target, const char* source, size_t bytes, Stream* stream) {
    ENTER(true);
    if (bytes == 0 || !isPinned(target, bytes)) return INVALID;
    dials[BYTES_DOWN] += bytes;
    return enqueue(stream, "a copy to the host", [=] {
        touchDevice(source, bytes, false);
        if (isPinned(target, bytes) && !dials[FAULTS]) memcpy(target, source, bytes);
    });
}

int cuMemsetD8Async(char* target, unsigned char value, size_t bytes, Stream* stream) {
    ENTER(true);
    return enqueue(stream, "a memset", [=] {
        touchDevice(target, bytes, true);
        if (!dials[FAULTS]) memset(target, value, bytes);
    });
}
}
