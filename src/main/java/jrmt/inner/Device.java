package jrmt.inner;

import java.util.Optional;
import jrmt.outer.CpuSlab;
import jrmt.outer.Kernel;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.parallel.Team;
import org.apiguardian.api.API;

/** Where a rank's arithmetic runs. The kernel and the team are for whatever stays on the CPU. */
public interface Device extends AutoCloseable {
    /** Is told at the start of the largest slab to come, so that a run which cannot end here does not begin. */
    default void expect(SlabSpec largest) {}

    /** A slab of zeros, with its front at the grid's start. */
    default Slab slab(SlabSpec spec, Kernel kernel, Team team) {
        return new CpuSlab(spec, kernel, team);
    }

    default DenseKernel dense(Kernel kernel) {
        return kernel == Kernel.VECTOR ? new VectorDenseKernel() : new ScalarDenseKernel();
    }

    /** What runs on a GPU, once the largest slab has been announced and the dense products have been prepared. */
    @API(status = API.Status.INTERNAL)
    default Optional<CardUse> cardUse() {
        return Optional.empty();
    }

    /** Gives back what the device and its dense products hold. Its slabs are closed before. */
    @Override
    default void close() {}

    static Device cpu() {
        return new Device() {};
    }
}
