package jrmt.inner;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Couplings between blocks, made ready for a dense kernel. It acts on the padded vectors of {@link InnerOwner}. */
final class BlockOperator {
    private record Term(DenseKernel.Product product, double scale, int sourceOffset) {}

    /** Prepares each matrix once, however many couplings share it. */
    static final class Products {
        private final DenseKernel kernel;
        private final IdentityHashMap<double[][], DenseKernel.Product> prepared = new IdentityHashMap<>();

        Products(DenseKernel kernel) {
            this.kernel = kernel;
        }

        DenseKernel.Product of(double[][] matrix) {
            return prepared.computeIfAbsent(matrix, kernel::prepare);
        }
    }

    private final int[] offsets;
    private final Term[][] terms;
    private final long elements;

    BlockOperator(List<BlockCoupling> couplings, int[] offsets, Products products) {
        this.offsets = offsets;
        List<List<Term>> byTarget = new ArrayList<>();
        for (int block = 0; block + 1 < offsets.length; block++) {
            byTarget.add(new ArrayList<>());
        }
        long count = 0;
        for (BlockCoupling coupling : couplings) {
            byTarget.get(coupling.target())
                    .add(new Term(products.of(coupling.matrix()), coupling.scale(), offsets[coupling.source()]));
            count += (long) coupling.matrix().length * coupling.matrix()[0].length;
        }
        elements = count;
        terms = new Term[byTarget.size()][];
        for (int block = 0; block < terms.length; block++) {
            terms[block] = byTarget.get(block).toArray(new Term[0]);
        }
    }

    /** How many matrix elements one application reads. */
    long elements() {
        return elements;
    }

    /** Adds one block of the operator times x to y. */
    void add(int block, double[] x, double[] y) {
        for (Term term : terms[block]) {
            term.product().add(term.scale(), x, term.sourceOffset(), y, offsets[block]);
        }
    }
}
