package jrmt.cuda;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.CUresult;
import jcuda.driver.JCudaDriver;

/** The kernels, loaded on a card: from the cache, or else by NVRTC, or else by nvcc. */
final class KernelModule {
    private final CUmodule module = new CUmodule();
    private final Card card;
    private final String origin;

    KernelModule(Card card, DriverResources resources, Consumer<String> log) {
        this.card = card;
        card.enter();
        origin = load(KernelCache.usualDirectory(), log);
        resources.onClose(() -> CudaStatus.check(JCudaDriver.cuModuleUnload(module), "cuModuleUnload"));
    }

    private String load(Path directory, Consumer<String> log) {
        KernelCache cache = new KernelCache(directory, card.architecture(), card.cudaVersion());
        Optional<byte[]> cached = cache.read();
        if (cached.isPresent() && JCudaDriver.cuModuleLoadData(module, cached.get()) == CUresult.CUDA_SUCCESS) {
            return "from the cache";
        }
        String compiler = "NVRTC";
        byte[] code;
        try {
            code = load(Nvrtc.compile(card.architecture()), compiler);
        } catch (GpuUnavailable first) {
            compiler = "nvcc";
            try {
                code = load(Nvcc.compile(card.architecture()), compiler);
            } catch (GpuUnavailable second) {
                throw new GpuUnavailable(
                        "no CUDA compiler serves: " + first.reason() + ", and " + second.getMessage(), second);
            }
        }
        try {
            cache.write(code);
        } catch (IOException e) {
            log.accept("cannot write to " + directory + ", so the kernels will be compiled at every start");
        }
        return "compiled by " + compiler;
    }

    private byte[] load(byte[] code, String compiler) {
        CudaStatus.require(
                JCudaDriver.cuModuleLoadData(module, code),
                "the driver, which serves CUDA up to " + card.cudaVersion() + ", refuses the code from " + compiler);
        return code;
    }

    Card card() {
        return card;
    }

    /** Where the code came from, for the log. */
    String origin() {
        return origin;
    }

    CUfunction function(String name) {
        CUfunction function = new CUfunction();
        CudaStatus.check(JCudaDriver.cuModuleGetFunction(function, module, name), "cuModuleGetFunction");
        return function;
    }
}
