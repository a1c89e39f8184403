package jrmt.cuda;

import java.io.File;
import java.util.Optional;
import java.util.function.Consumer;
import jrmt.inner.Device;
import org.apiguardian.api.API;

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
        Optional<String> obstacle = obstacle();
        if (obstacle.isEmpty()) {
            return this == CUDA
                    ? CudaDevice.demanded(indexOnHost, holdsSlab, log)
                    : CudaDevice.offered(indexOnHost, log);
        }
        if (this == CUDA) {
            throw CudaDevice.refusal(new GpuUnavailable(obstacle.get() + "; use --device cpu"));
        }
        if (indexOnHost == 0) {
            log.accept("using the CPU: " + obstacle.get());
        }
        return Device.cpu();
    }

    /** Whether a large slab would be offered to a GPU, as far as can be told without starting the driver. */
    @API(status = API.Status.INTERNAL)
    public boolean mayTakeGpu() {
        return this != CPU && obstacle().isEmpty();
    }

    /** What keeps every rank of this host from a GPU. With --device cuda, the driver itself is asked whether it is there. */
    private Optional<String> obstacle() {
        String processor = System.getProperty("os.arch");
        if (!processor.equals("amd64") && !processor.equals("x86_64")) {
            return Optional.of("JCuda has no native libraries for " + processor + " processors");
        }
        return this == CUDA || driverMayExist() ? Optional.empty() : Optional.of("no NVIDIA driver was found");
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
