// Devices, contexts, modules and launches, and the dials that the tests read and set.
#include <elf.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "standin.h"

using namespace standin;

static long long setting(const char* name, long long usual) {
    const char* text = getenv(name);
    return text ? atoll(text) : usual;
}

long long standin::dials[DIALS] = {setting("STANDIN_DEVICES", 1), setting("STANDIN_MEMORY", 1 << 30),
                                   setting("STANDIN_WRONG_KERNEL", 0)};
std::recursive_mutex standin::lock;
thread_local int standin::currentDevice = -1;

namespace {

constexpr int MAJOR = 8, MINOR = 0;
bool started;
int retained[8];

// Leaves a line for a test that watches a whole process.
void report(int device) {
    const char* directory = getenv("STANDIN_REPORTS");
    FILE* file = directory ? fopen((std::string(directory) + "/" + std::to_string(getpid())).c_str(), "w") : nullptr;
    if (file) {
        fprintf(file, "device=%d\nheld=%lld\nlaunches=%lld\ngemms=%lld\n", device, dials[HELD], dials[LAUNCHES], dials[GEMMS]);
        fclose(file);
    }
}

}  // namespace

void standin::fault(const std::string& what) {
    if (dials[FAULTS]++ == 0) fprintf(stderr, "stand-in fault: %s\n", what.c_str());
}

int standin::admit(bool needsContext) {
    if (dials[CALLS_TO_FAILURE] > 0 && --dials[CALLS_TO_FAILURE] == 0) return UNKNOWN;
    if (!started) return INVALID;
    if (needsContext && (currentDevice < 0 || retained[currentDevice] == 0)) return NO_CONTEXT;
    return dials[FAULTS] ? FAULTED : OK;
}

extern "C" {

long long Java_jrmt_cuda_StandIn_read(void*, void*, int dial) { return dials[dial]; }

void Java_jrmt_cuda_StandIn_write(void*, void*, int dial, long long value) { dials[dial] = value; }

int cuInit(unsigned) {
    started = true;
    ENTER(false);
    return dials[DEVICES] > 0 ? OK : NO_DEVICE;
}

int cuDriverGetVersion(int* version) {
    ENTER(false);
    *version = 13000;
    return OK;
}

int cuDeviceGetCount(int* count) {
    ENTER(false);
    *count = dials[DEVICES];
    return OK;
}

int cuDeviceGet(int* device, int index) {
    ENTER(false);
    *device = index;
    return index >= 0 && index < dials[DEVICES] ? OK : INVALID;
}

int cuDeviceGetName(char* name, int length, int) {
    ENTER(false);
    snprintf(name, length, "stand-in");
    return OK;
}

int cuDeviceGetUuid(char* uuid, int device) {
    ENTER(false);
    memset(uuid, device + 1, 16);
    return OK;
}

int cuDeviceGetAttribute(int* value, int attribute, int) {
    ENTER(false);
    constexpr int CAPABILITY_MAJOR = 75, CAPABILITY_MINOR = 76;
    *value = attribute == CAPABILITY_MAJOR ? MAJOR : MINOR;
    return attribute == CAPABILITY_MAJOR || attribute == CAPABILITY_MINOR ? OK : INVALID;
}

int cuDevicePrimaryCtxRetain(int** context, int device) {
    ENTER(false);
    *context = &retained[device];
    retained[device]++;
    dials[HELD]++;
    return OK;
}

int cuDevicePrimaryCtxRelease_v2(int device) {
    ENTER(false);
    if (retained[device] == 0) return NO_CONTEXT;
    retained[device]--;
    dials[HELD]--;
    report(device);
    return OK;
}

int cuCtxSetCurrent(int* context) {
    ENTER(false);
    if (context && *context == 0) return NO_CONTEXT;
    currentDevice = context ? context - retained : -1;
    return OK;
}

// The code is only looked at: it must be a card's machine code. A module is a copy of it, to look names up in.
int cuModuleLoadData(std::string** module, const Elf64_Ehdr* image) {
    ENTER(true);
    if (memcmp(image->e_ident, ELFMAG, SELFMAG) != 0 || image->e_machine != EM_CUDA) return BAD_IMAGE;
    if (dials[REFUSED_IMAGES] > 0) {
        dials[REFUSED_IMAGES]--;
        return BAD_IMAGE;
    }
    *module = new std::string((const char*) image, image->e_shoff);
    dials[HELD]++;
    return OK;
}

int cuModuleUnload(std::string* module) {
    ENTER(true);
    delete module;
    dials[HELD]--;
    return OK;
}

int cuModuleGetFunction(const Kernel** function, std::string* module, const char* name) {
    ENTER(true);
    *function = findKernel(name);
    return *function && module->find(std::string(".text.") + name + '\0') != std::string::npos ? OK : NOT_FOUND;
}

int cuLaunchKernel(const Kernel* kernel, unsigned gridX, unsigned gridY, unsigned gridZ, unsigned threads, unsigned blockY,
                   unsigned blockZ, unsigned sharedBytes, Stream* stream, void** parameters, void** extra) {
    ENTER(true);
    bool gridFits = gridX >= 1 && gridX <= INT32_MAX && gridY >= 1 && gridY <= 65535 && gridZ == 1;
    if (!gridFits || threads < 1 || threads > THREADS || blockY != 1 || blockZ != 1 || sharedBytes || extra) return INVALID;
    dials[LAUNCHES]++;
    dials[UNFINISHED_KERNELS]++;
    return enqueue(stream, kernel->name, [=, thread = kernel->bind(parameters)] {
        runGrid({gridX, gridY, 1}, {threads, 1, 1}, thread);
        dials[UNFINISHED_KERNELS]--;
    });
}
}
