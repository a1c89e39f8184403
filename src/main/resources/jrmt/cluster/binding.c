/*
 * The calls that jrmt.cluster.MpiLibrary makes to the site's MPI library. The site's mpicc builds this file on first use.
 *
 * Only start and finish block. Java never makes two calls at once, so MPI_THREAD_SERIALIZED is enough. A function that
 * fails returns MPI's error code, negated.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <mpi.h>
#include <signal.h>
#include <stdint.h>
#include <string.h>

/* A Java runtime comes without jni.h. The JNI specification fixes each function's place in this table. */
typedef void (*const *const *JniTable)(void);
enum { NEW_STRING_UTF = 167, GET_DIRECT_BUFFER_ADDRESS = 230 };

#define NATIVE(name) Java_jrmt_cluster_MpiLibrary_##name
#define CHECK(call) do { int code = (call); if (code != MPI_SUCCESS) return code > 0 ? -code : code; } while (0)

/* The layout of an MpiBuffer. */
typedef struct {
    union { MPI_Request request; char room[64]; } head;
    char payload[];
} Buffer;

static void *text(JniTable jni, char *line) {
    for (char *letter = line; *letter; letter++) {
        if ((unsigned char) *letter > 127) *letter = '?';
    }
    return ((void *(*)(JniTable, const char *)) (*jni)[NEW_STRING_UTF])(jni, line);
}

int64_t NATIVE(address)(JniTable jni, void *type, void *buffer) {
    return (intptr_t) ((void *(*)(JniTable, void *)) (*jni)[GET_DIRECT_BUFFER_ADDRESS])(jni, buffer);
}

/* Java loads a library with its symbols hidden from others, but the plug-ins of an older Open MPI look for them. */
static void publish_symbols(void) {
    Dl_info library;
    if (dladdr((void *) &PMPI_Init_thread, &library)) dlopen(library.dli_fname, RTLD_NOW | RTLD_GLOBAL | RTLD_NOLOAD);
}

/* Returns 1 if calls may come from any thread. MPI libraries install signal handlers, and the JVM needs its own back. */
int32_t NATIVE(start)(JniTable jni, void *type) {
    static const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGINT, SIGTERM, SIGUSR1, SIGUSR2};
    enum { COUNT = sizeof signals / sizeof *signals };
    struct sigaction handlers[COUNT];
    int provided = MPI_THREAD_SINGLE;
    publish_symbols();
    for (int i = 0; i < COUNT; i++) sigaction(signals[i], NULL, &handlers[i]);
    int started = MPI_Init_thread(NULL, NULL, MPI_THREAD_SERIALIZED, &provided);
    for (int i = 0; i < COUNT; i++) sigaction(signals[i], &handlers[i], NULL);
    CHECK(started);
    CHECK(MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_RETURN));
    return provided >= MPI_THREAD_SERIALIZED;
}

int32_t NATIVE(worldRank)(JniTable jni, void *type) {
    int rank;
    CHECK(MPI_Comm_rank(MPI_COMM_WORLD, &rank));
    return rank;
}

int32_t NATIVE(worldSize)(JniTable jni, void *type) {
    int size;
    CHECK(MPI_Comm_size(MPI_COMM_WORLD, &size));
    return size;
}

int32_t NATIVE(isend)(JniTable jni, void *type, int64_t address, int32_t bytes, int32_t destination, int32_t tag) {
    Buffer *buffer = (Buffer *) (intptr_t) address;
    CHECK(MPI_Isend(buffer->payload, bytes, MPI_BYTE, destination, tag, MPI_COMM_WORLD, &buffer->head.request));
    return 0;
}

int32_t NATIVE(irecv)(JniTable jni, void *type, int64_t address, int32_t bytes, int32_t source, int32_t tag) {
    Buffer *buffer = (Buffer *) (intptr_t) address;
    CHECK(MPI_Irecv(buffer->payload, bytes, MPI_BYTE, source, tag, MPI_COMM_WORLD, &buffer->head.request));
    return 0;
}

/* Returns 1 once the buffer's transfer is complete. */
int32_t NATIVE(test)(JniTable jni, void *type, int64_t address) {
    int complete;
    CHECK(MPI_Test(&((Buffer *) (intptr_t) address)->head.request, &complete, MPI_STATUS_IGNORE));
    return complete != 0;
}

/* Returns 0 if no message with the tag waits, and otherwise its source in the high half and its bytes in the low. */
int64_t NATIVE(iprobe)(JniTable jni, void *type, int32_t tag) {
    int waiting, bytes;
    MPI_Status status;
    CHECK(MPI_Iprobe(MPI_ANY_SOURCE, tag, MPI_COMM_WORLD, &waiting, &status));
    if (!waiting) return 0;
    CHECK(MPI_Get_count(&status, MPI_BYTE, &bytes));
    return (int64_t) status.MPI_SOURCE << 32 | bytes;
}

int32_t NATIVE(finish)(JniTable jni, void *type) {
    CHECK(MPI_Finalize());
    return 0;
}

void *NATIVE(version)(JniTable jni, void *type) {
    char line[MPI_MAX_LIBRARY_VERSION_STRING] = "";
    int length;
    MPI_Get_library_version(line, &length);
    line[strcspn(line, ",\n")] = 0;
    return text(jni, line);
}

void *NATIVE(errorText)(JniTable jni, void *type, int32_t code) {
    char line[MPI_MAX_ERROR_STRING] = "";
    int length;
    MPI_Error_string(code, line, &length);
    line[strcspn(line, "\n")] = 0;
    return text(jni, line);
}
