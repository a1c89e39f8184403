package jrmt.outer;

/** The arithmetic of a slab on the CPU. Each thread has its own. */
interface SlabKernel {
    /**
     * Does the sub-step for one channel, over the positions from (inclusive) to (exclusive). If their number is odd, the
     * next term may be spoilt at the position after them.
     */
    void advance(SubStep step, int channel, int from, int to);

    /** The sum of the products of three rows, over the active points. */
    double sum(double[] weights, double[] left, double[] right);

    /** The sum of one row times h d/dr of another, whose halos are set. */
    double sumWithSlope(double[] left, double[] right);

    /** Multiplies a row by a mask, and returns the norm that it lost. */
    double absorb(double[] row, double[] mask);
}
