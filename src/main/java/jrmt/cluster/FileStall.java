package jrmt.cluster;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;

/**
 * Notices a thread that hangs in the file system, as it does when an NFS server is gone. Such a thread uses no CPU, and
 * stands in one of Java's native calls on files. Its process is alive, and its heartbeat goes on.
 */
final class FileStall {
    private static final List<String> FILE_CLASSES = List.of(
            "sun.nio.fs.", "sun.nio.ch.File", "sun.nio.ch.UnixFile", "java.io.File", "java.io.Unix", "java.io.Random");

    private final Thread thread;
    private long lastCpuNanos = -1;

    FileStall(Thread thread) {
        this.thread = thread;
    }

    /** Whether the thread has stood in one such call since it was last asked. */
    @SuppressWarnings("deprecation")
    synchronized boolean persists() {
        long cpuNanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
        boolean idle = cpuNanos >= 0 && cpuNanos == lastCpuNanos;
        lastCpuNanos = cpuNanos;
        return idle && isFileCall(thread.getStackTrace());
    }

    /** To wait for a lock that another process holds, or for a terminal to take what is printed, is no fault. */
    private static boolean isFileCall(StackTraceElement[] stack) {
        return stack.length > 0
                && stack[0].isNativeMethod()
                && FILE_CLASSES.stream().anyMatch(stack[0].getClassName()::startsWith)
                && !stack[0].getMethodName().startsWith("lock")
                && Arrays.stream(stack).noneMatch(frame -> frame.getClassName().equals(PrintStream.class.getName()));
    }
}
