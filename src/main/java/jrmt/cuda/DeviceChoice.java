package jrmt.cuda;

import java.io.File;
import java.util.function.Consumer;
import jrmt.inner.Device;

/** The value of --device. */
public enum DeviceChoice {
    /** A GPU where there is one that works and the job is large enough to gain by it, and else the CPU. */
    AUTO,
    CPU,
    /** A GPU, or a failure that names what is missing. */
    CUDA;

    /** What the driver leaves on Linux and on Windows' Linux subsystem. */
    private static final String[] DRIVER_TRACES = {"/dev/nvidiactl", "/usr/lib/wsl/lib/libcuda.so.1"};

    /**
     * The device of one rank, to be closed after its slabs.
     *
     * @param indexOnHost counts the ranks on this host from 0
     * @param holdsSlab false for a rank that has only dense products, and so may never need a card
     * @param log is told which device was taken, and why if it is the CPU
     */
    public Device open(int indexOnHost, boolean holdsSlab, Consumer<String> log) {
        if (this == CPU) {
            return Device.cpu();
        }
        String processor = System.getProperty("os.arch");
        if (!processor.equals("amd64") && !processor.equals("x86_64")) {
            String reason = "JCuda has no native libraries for " + processor + " processors";
            if (this == CUDA) {
                throw CudaDevice.refusal(new GpuUnavailable(reason + "; use --device cpu"));
            }
            log.accept("using the CPU: " + reason);
            return Device.cpu();
        }
        if (this == CUDA) {
            return CudaDevice.demanded(indexOnHost, holdsSlab, log);
        }
        if (driverMayExist()) {
            return CudaDevice.offered(indexOnHost, log);
        }
        log.accept("using the CPU: no NVIDIA driver was found");
        return Device.cpu();
    }

    /** A few looks at the file system, where loading JCuda to find out would slow every small job. */
    private static boolean driverMayExist() {
        for (String trace : DRIVER_TRACES) {
            if (new File(trace).exists()) {
                return true;
            }
        }
        for (String directory :
                System.getenv().getOrDefault("LD_LIBRARY_PATH", "").split(":", -1)) {
            if (!directory.isEmpty() && new File(directory, "libcuda.so.1").exists()) {
                return true;
            }
        }
        return false;
    }
}
