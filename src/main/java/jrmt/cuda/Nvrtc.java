package jrmt.cuda;

import jcuda.nvrtc.JNvrtc;
import jcuda.nvrtc.nvrtcProgram;
import jcuda.nvrtc.nvrtcResult;

/** Compiles the kernels inside this process, by CUDA 12's run-time compiler. */
final class Nvrtc {
    private Nvrtc() {}

    static byte[] compile(int architecture) {
        JcudaLibrary.NVRTC.load();
        nvrtcProgram program = new nvrtcProgram();
        check(JNvrtc.nvrtcCreateProgram(program, KernelSource.text(), KernelSource.NAME, 0, null, null));
        try {
            String[] options = KernelSource.options(architecture).toArray(new String[0]);
            if (JNvrtc.nvrtcCompileProgram(program, options.length, options) != nvrtcResult.NVRTC_SUCCESS) {
                String[] log = {""};
                check(JNvrtc.nvrtcGetProgramLog(program, log));
                throw new GpuUnavailable("NVRTC failed: " + KernelSource.complaint(log[0]));
            }
            long[] size = new long[1];
            check(JNvrtc.nvrtcGetCUBINSize(program, size));
            byte[] code = new byte[Math.toIntExact(size[0])];
            check(JNvrtc.nvrtcGetCUBIN(program, code));
            return code;
        } finally {
            check(JNvrtc.nvrtcDestroyProgram(program));
        }
    }

    private static void check(int status) {
        if (status != nvrtcResult.NVRTC_SUCCESS) {
            throw new GpuUnavailable("NVRTC failed: " + nvrtcResult.stringFor(status));
        }
    }
}
