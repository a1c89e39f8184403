// Streams and events. An operation runs only once the host waits for it or for something that depends on it.
#include <deque>

#include "standin.h"

using namespace standin;

struct standin::Stream {
    struct Operation {
        const char* name;
        Clock clock;
        std::function<void()> work;
    };

    bool open;
    int device;
    Clock clock;
    std::deque<Operation> waiting;
};

struct standin::Event {
    Clock clock;
};

Running standin::running;

namespace {

Stream streams[MOST_STREAMS];

// What the host has waited for comes before all that it queues afterwards.
Clock hostClock;

void merge(Clock& clock, const Clock& other) {
    for (int i = 0; i < MOST_STREAMS; i++) clock[i] = std::max(clock[i], other[i]);
}

void runUpTo(const Clock& clock) {
    for (int i = 0; i < MOST_STREAMS; i++) {
        auto& waiting = streams[i].waiting;
        while (!waiting.empty() && waiting.front().clock[i] <= clock[i]) {
            Stream::Operation operation = std::move(waiting.front());
            waiting.pop_front();
            Clock before = operation.clock;
            before[i] = 0;
            runUpTo(before);
            running = {operation.name, i, streams[i].device, operation.clock};
            if (!dials[FAULTS]) operation.work();
        }
    }
}

int await(const Clock& clock) {
    runUpTo(clock);
    merge(hostClock, clock);
    return dials[FAULTS] ? FAULTED : OK;
}

bool usable(Stream* stream) {
    if (stream && stream->open && stream->device == currentDevice) return true;
    fault("a stream is the default one, or closed, or of another device than the thread's");
    return false;
}

// The bits of IGNORED_WAITS.
bool ignored(int bit) { return dials[IGNORED_WAITS] >> bit & 1; }

}  // namespace

int standin::enqueue(Stream* stream, const char* name, std::function<void()> work) {
    if (!usable(stream)) return INVALID;
    merge(stream->clock, hostClock);
    stream->clock[stream - streams]++;
    stream->waiting.push_back({name, stream->clock, std::move(work)});
    return OK;
}

extern "C" {

int cuStreamCreateWithPriority(Stream** created, unsigned, int) {
    ENTER(true);
    for (Stream& stream : streams) {
        if (!stream.open && stream.waiting.empty()) {
            stream.open = true;
            stream.device = currentDevice;
            *created = &stream;
            dials[HELD]++;
            return OK;
        }
    }
    return NO_MEMORY;
}

int cuStreamDestroy_v2(Stream* stream) {
    ENTER(true);
    if (!usable(stream)) return INVALID;
    if (!stream->waiting.empty()) fault("a stream is destroyed, and its memory freed, with work unfinished");
    stream->open = false;
    dials[HELD]--;
    return dials[FAULTS] ? FAULTED : OK;
}

int cuStreamWaitEvent(Stream* stream, Event* event, unsigned) {
    ENTER(true);
    if (!usable(stream)) return INVALID;
    if (!ignored(0)) merge(stream->clock, event->clock);
    return OK;
}

int cuStreamSynchronize(Stream* stream) {
    ENTER(true);
    if (!usable(stream)) return INVALID;
    return ignored(1) ? OK : await(stream->clock);
}

int cuEventSynchronize(Event* event) {
    ENTER(true);
    return ignored(2) ? OK : await(event->clock);
}

int cuEventCreate(Event** event, unsigned) {
    ENTER(true);
    *event = new Event();
    dials[HELD]++;
    return OK;
}

int cuEventDestroy_v2(Event* event) {
    ENTER(true);
    delete event;
    dials[HELD]--;
    return OK;
}

int cuEventRecord(Event* event, Stream* stream) {
    ENTER(true);
    if (!usable(stream)) return INVALID;
    event->clock = stream->clock;
    return OK;
}

// Forgets a fault and the work that it left.
void Java_jrmt_cuda_StandIn_recover(void*, void*) {
    std::lock_guard<std::recursive_mutex> guard(lock);
    for (Stream& stream : streams) {
        stream.waiting.clear();
        stream.open = false;
    }
    dials[FAULTS] = dials[UNFINISHED_KERNELS] = 0;
}
}
