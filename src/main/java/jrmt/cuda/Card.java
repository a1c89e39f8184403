package jrmt.cuda;

import static jcuda.driver.CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR;
import static jcuda.driver.CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUuuid;
import jcuda.driver.JCudaDriver;

/** One GPU and its primary context, which cuBLAS uses too. */
final class Card implements AutoCloseable {
    private static final int NAME_BYTES = 256;

    private final CUdevice device = new CUdevice();
    private final CUcontext context = new CUcontext();
    private final String title;
    private final int architecture;
    private final int driverVersion;

    /** Slurm may show a task one card or all, so the ranks of a host take the visible ones in turn. */
    Card(int indexOnHost) {
        int visible = visible();
        int index = indexOnHost % visible;
        CudaStatus.check(JCudaDriver.cuDeviceGet(device, index), "cuDeviceGet");
        int[] version = new int[1];
        CudaStatus.check(JCudaDriver.cuDriverGetVersion(version), "cuDriverGetVersion");
        driverVersion = version[0];
        architecture = 10 * attribute(CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)
                + attribute(CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR);
        title = "GPU " + index + " of " + visible + " visible (" + name() + ", sm_" + architecture + ", CUDA "
                + cudaVersion() + ")";
        CudaStatus.require(JCudaDriver.cuDevicePrimaryCtxRetain(context, device), title + " cannot be opened");
        enter();
    }

    /** Starts the driver and counts its cards, without taking any. */
    static int visible() {
        JcudaLibrary.DRIVER.load();
        CudaStatus.require(JCudaDriver.cuInit(0), "the NVIDIA driver offers no GPU");
        int[] count = new int[1];
        CudaStatus.check(JCudaDriver.cuDeviceGetCount(count), "cuDeviceGetCount");
        if (count[0] == 0) {
            throw new GpuUnavailable("the NVIDIA driver offers no GPU");
        }
        return count[0];
    }

    private int attribute(int which) {
        int[] value = new int[1];
        CudaStatus.check(JCudaDriver.cuDeviceGetAttribute(value, which, device), "cuDeviceGetAttribute");
        return value[0];
    }

    private String name() {
        byte[] bytes = new byte[NAME_BYTES];
        CudaStatus.check(JCudaDriver.cuDeviceGetName(bytes, bytes.length - 1, device), "cuDeviceGetName");
        String name = new String(bytes, StandardCharsets.UTF_8);
        return name.substring(0, name.indexOf(0));
    }

    /** Slurm may call a different card number 0 for each task. The parts of a divided card (MIG) have one UUID, but a name each. */
    String identity() {
        CUuuid uuid = new CUuuid();
        CudaStatus.check(JCudaDriver.cuDeviceGetUuid(uuid, device), "cuDeviceGetUuid");
        String visible = System.getenv().getOrDefault("CUDA_VISIBLE_DEVICES", "");
        return HexFormat.of().formatHex(uuid.bytes) + (visible.startsWith("MIG-") ? visible : "");
    }

    String title() {
        return title;
    }

    /** The compute capability, as in sm_80. */
    int architecture() {
        return architecture;
    }

    /** The newest CUDA that the driver serves. */
    String cudaVersion() {
        return driverVersion / 1000 + "." + driverVersion % 1000 / 10;
    }

    /** Makes this the card of the calling thread. Every way into the package that reaches the driver does so first. */
    void enter() {
        CudaStatus.check(JCudaDriver.cuCtxSetCurrent(context), "cuCtxSetCurrent");
    }

    void requireMemory(long bytes, String purpose) {
        enter();
        long[] free = new long[1];
        CudaStatus.check(JCudaDriver.cuMemGetInfo(free, new long[1]), "cuMemGetInfo");
        if (bytes > free[0]) {
            throw new GpuUnavailable(String.format(
                    Locale.ROOT,
                    "there is not enough device memory: %s needs %.1f MB, and %s has %.1f MB free",
                    purpose,
                    bytes / 1e6,
                    title,
                    free[0] / 1e6));
        }
    }

    @Override
    public void close() {
        CudaStatus.check(JCudaDriver.cuDevicePrimaryCtxRelease(device), "cuDevicePrimaryCtxRelease");
    }
}
