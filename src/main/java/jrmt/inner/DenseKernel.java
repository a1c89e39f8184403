package jrmt.inner;

import org.apiguardian.api.API;

/** Products of the inner region's real matrices with complex vectors. */
public interface DenseKernel {
    /** Vectors are padded with zeros to a multiple of this length. */
    int PANEL = 8;

    /** Takes a matrix, as an array of rows, into the kernel's own form. */
    Product prepare(double[][] matrix);

    /** One matrix. Several threads may use it at once, on different targets. */
    interface Product {
        /**
         * Adds scale · matrix · x to y. A vector of n elements holds its real parts in the {@code padded(n)} places
         * from its offset, and its imaginary parts in as many after them.
         */
        void add(double scale, double[] x, int xOffset, double[] y, int yOffset);
    }

    /** A product whose rows can be shared among threads. */
    @API(status = API.Status.INTERNAL)
    interface RowProduct extends Product {
        /** As {@link #add}, for the rows from (inclusive) to (exclusive) alone. Both are multiples of the panel. */
        void addRows(int from, int to, double scale, double[] x, int xOffset, double[] y, int yOffset);
    }

    static int padded(int length) {
        return (length + PANEL - 1) / PANEL * PANEL;
    }
}
