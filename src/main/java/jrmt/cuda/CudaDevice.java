package jrmt.cuda;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import jrmt.data.RunFailure;
import jrmt.inner.CardUse;
import jrmt.inner.DenseKernel;
import jrmt.inner.Device;
import jrmt.math.Matrices;
import jrmt.outer.Kernel;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.parallel.Team;
import org.jspecify.annotations.Nullable;

/**
 * Decides what goes to a rank's card, and opens the card when it is first needed. It decides by sizes and never by a
 * timing, so that a resumed run decides the same.
 */
final class CudaDevice implements Device {
    /** The least points times channels in the whole box for which --device auto takes a card. */
    static final long LEAST_BOX = 200_000;

    /** Sets the least number of elements in a matrix that cuBLAS gets. */
    static final String LEAST_MATRIX_VARIABLE = "JRMT_CUBLAS_FROM";

    private static final long LEAST_MATRIX = 250_000;

    private final int indexOnHost;
    private final boolean demanded;
    private final Consumer<String> log;
    private final long leastMatrix = leastMatrix();
    private final DriverResources resources = new DriverResources();
    private @Nullable Card card;
    private @Nullable KernelModule module;
    private @Nullable CublasKernel cublas;
    private boolean decided;
    private boolean slabsOnCpu;
    private boolean productsOnCpu;
    private long matrixElements;

    private CudaDevice(int indexOnHost, boolean demanded, Consumer<String> log) {
        this.indexOnHost = indexOnHost;
        this.demanded = demanded;
        this.log = log;
    }

    static Device offered(int indexOnHost, Consumer<String> log) {
        return new CudaDevice(indexOnHost, false, log);
    }

    /** Fails now, before the inner basis is worked out, if the driver or the compiler is missing. */
    static Device demanded(int indexOnHost, boolean holdsSlab, Consumer<String> log) {
        CudaDevice device = new CudaDevice(indexOnHost, true, log);
        try {
            if (holdsSlab) {
                device.resources.build(device::module);
            } else {
                Card.visible();
            }
        } catch (GpuUnavailable e) {
            throw refusal(e);
        }
        return device;
    }

    static RunFailure refusal(GpuUnavailable cause) {
        return new RunFailure("cannot use a GPU: " + cause.reason(), cause);
    }

    static long leastMatrix() {
        String text = System.getenv(LEAST_MATRIX_VARIABLE);
        if (text == null || text.isBlank()) {
            return LEAST_MATRIX;
        }
        try {
            return Math.max(1, Long.parseLong(text.strip()));
        } catch (NumberFormatException e) {
            throw new RunFailure(LEAST_MATRIX_VARIABLE + " must be a whole number of elements, not " + text, e);
        }
    }

    private Card card() {
        if (card == null) {
            card = new Card(indexOnHost);
            resources.onClose(card::close);
        }
        return card;
    }

    private KernelModule module() {
        if (module == null) {
            module = new KernelModule(card(), resources, log);
            log.accept("using " + card().title() + ", kernels " + module.origin());
        }
        return module;
    }

    @Override
    public synchronized void expect(SlabSpec largest) {
        decided = true;
        try {
            if (!demanded && (long) largest.hamiltonian().grid().points() * largest.channels() < LEAST_BOX) {
                throw new GpuUnavailable(
                        "the box is too small to gain by a GPU (--device cuda takes one all the same)");
            }
            CudaSlab.requireRoom(card(), largest);
            double difference = SelfCheck.ofSlab(module(), largest);
            log.accept(String.format(Locale.ROOT, "a trial step on the GPU agrees with the CPU to %.0e", difference));
        } catch (GpuUnavailable e) {
            leaveSlabsToCpu(e);
        }
    }

    @Override
    public synchronized Slab slab(SlabSpec spec, Kernel kernel, Team team) {
        if (!decided) {
            expect(spec);
        }
        if (!slabsOnCpu) {
            try {
                return CudaSlab.create(module(), spec);
            } catch (GpuUnavailable e) {
                leaveSlabsToCpu(e);
            }
        }
        return Device.super.slab(spec, kernel, team);
    }

    private void leaveSlabsToCpu(GpuUnavailable cause) {
        if (demanded) {
            throw refusal(cause);
        }
        slabsOnCpu = true;
        log.accept("using the CPU: " + cause.reason());
    }

    @Override
    public DenseKernel dense(Kernel kernel) {
        DenseKernel onCpu = Device.super.dense(kernel);
        return matrix -> product(matrix, onCpu);
    }

    /** Even --device cuda leaves these to the CPU if need be: JCublas loads CUDA 12's cuBLAS and no other. */
    private synchronized DenseKernel.Product product(double[][] matrix, DenseKernel onCpu) {
        if (productsOnCpu || (long) matrix.length * Matrices.columns(matrix) < leastMatrix) {
            return onCpu.prepare(matrix);
        }
        try {
            if (cublas == null) {
                JcudaLibrary.CUBLAS.load();
                cublas = new CublasKernel(card(), resources);
                log.accept("using cuBLAS on " + card().title() + " for the inner region's large matrices");
            }
            DenseKernel.Product product = cublas.prepare(matrix);
            SelfCheck.ofProduct(card(), product, matrix);
            matrixElements += (long) matrix.length * Matrices.columns(matrix);
            return product;
        } catch (GpuUnavailable e) {
            productsOnCpu = true;
            log.accept("using the CPU for the inner region: " + e.reason());
            return onCpu.prepare(matrix);
        }
    }

    @Override
    public synchronized Optional<CardUse> cardUse() {
        boolean used = (decided && !slabsOnCpu) || matrixElements > 0;
        return used ? Optional.of(new CardUse(card().identity(), matrixElements)) : Optional.empty();
    }

    @Override
    public synchronized void close() {
        if (card != null) {
            resources.onClose(card::enter);
            card = null;
        }
        resources.close();
    }
}
