package jrmt.cuda;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import jcuda.Pointer;
import jcuda.driver.CUfunction;
import jcuda.driver.JCudaDriver;

/**
 * Launches one kernel on one slab, without allocating. Every kernel takes three structs of slab.cu: the Slab, a Window,
 * and one of its own. The driver copies them during the call.
 */
final class KernelLauncher {
    /** The threads of a block that works on an edge. */
    static final int WARP = 32;

    private static final int STRUCT_BYTES = 256;

    private final CUfunction function;
    private final String call;
    private final ByteBuffer window = struct();
    private final ByteBuffer own = struct();
    private final Pointer parameters;
    private final int channels;

    KernelLauncher(KernelModule module, String name, SlabTables tables) {
        function = module.function(name);
        call = "cuLaunchKernel(" + name + ")";
        parameters = Pointer.to(Pointer.to(tables.struct()), Pointer.to(window), Pointer.to(own));
        channels = tables.channels();
    }

    static ByteBuffer struct() {
        return ByteBuffer.allocateDirect(STRUCT_BYTES).order(ByteOrder.nativeOrder());
    }

    /** The kernel's own struct, to be filled in the order of its members. It keeps its content between launches. */
    ByteBuffer arguments() {
        return own.clear();
    }

    /** Works on every channel of the points from to to - 1, in windows that follow one another. */
    void onRange(Stream stream, int from, int to, int width) {
        if (from < to) {
            window.clear().putInt(from).putInt(to).putInt(width).putInt(width);
            launch(stream, channels, (to - from + width - 1) / width, KernelSource.THREADS);
        }
    }

    /** Works on a set number of windows from the slab's start, of which those past the end are empty. */
    void onWindows(Stream stream, int windows, int end, int width) {
        window.clear().putInt(0).putInt(end).putInt(width).putInt(width);
        launch(stream, channels, windows, KernelSource.THREADS);
    }

    /** Works on a window at the slab's start and on one at a later point, as far as they lie before the end. */
    void onEdges(Stream stream, int later, int end, int width) {
        if (end > 0) {
            window.clear().putInt(0).putInt(end).putInt(later).putInt(width);
            launch(stream, channels, later < end ? 2 : 1, WARP);
        }
    }

    /** For a kernel that has no use for a window. */
    void onBlocks(Stream stream, int blocks, int threads) {
        launch(stream, blocks, 1, threads);
    }

    private void launch(Stream stream, int blocks, int windows, int threads) {
        CudaStatus.check(
                JCudaDriver.cuLaunchKernel(
                        function, blocks, windows, 1, threads, 1, 1, 0, stream.handle(), parameters, null),
                call);
    }
}
