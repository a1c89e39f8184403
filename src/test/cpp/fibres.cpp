// A block's threads as fibres, each running until the next barrier. JCuda is built for x86-64, and so is this.
#include "standin.h"

// Saves the registers that a call must keep, and goes on from another stack. swapcontext would make a system call.
extern "C" void standinSwitch(void** save, void* resume) __attribute__((visibility("hidden")));
asm(R"(
    .text
standinSwitch:
    push %rbp; push %rbx; push %r12; push %r13; push %r14; push %r15
    mov %rsp, (%rdi)
    mov %rsi, %rsp
    pop %r15; pop %r14; pop %r13; pop %r12; pop %rbx; pop %rbp
    pop %rax
    jmp *%rax
)");

namespace standin {

Index threadIdx, blockIdx, blockDim, gridDim;

namespace {

constexpr int MOST_THREADS = 1024, STACK_WORDS = 4096 + 72, SAVED_REGISTERS = 6;
alignas(16) void* stacks[MOST_THREADS][STACK_WORDS];
void* paused[MOST_THREADS];
void* scheduler;
const std::function<void()>* body;
unsigned ended;

void fibre() {
    (*body)();
    ended++;
    barrier();
}

void runBlock() {
    for (unsigned thread = 0; thread < blockDim.x; thread++) {
        void** entry = &stacks[thread][STACK_WORDS - 2];
        *entry = (void*) fibre;
        paused[thread] = entry - SAVED_REGISTERS;
    }
    for (ended = 0; ended == 0;) {
        for (threadIdx.x = 0; threadIdx.x < blockDim.x; threadIdx.x++) {
            standinSwitch(&scheduler, paused[threadIdx.x]);
        }
    }
    if (ended != blockDim.x) fault("some threads wait at a barrier that others never reach");
}

}  // namespace

void barrier() { standinSwitch(&paused[threadIdx.x], scheduler); }

void runGrid(Index grid, Index block, const std::function<void()>& thread) {
    gridDim = grid;
    blockDim = block;
    body = &thread;
    for (blockIdx.y = 0; blockIdx.y < grid.y; blockIdx.y++) {
        for (blockIdx.x = 0; blockIdx.x < grid.x; blockIdx.x++) {
            runBlock();
        }
    }
}

}  // namespace standin
