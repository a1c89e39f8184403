package jrmt.outer;

/** The arithmetic of a sub-step on the CPU. Each thread has its own. */
interface SlabKernel {
    /** Does the sub-step for one channel, over the places from (inclusive) to (exclusive), in whole granules. */
    void advance(SubStep step, int channel, int from, int to);
}
