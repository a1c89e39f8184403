package jrmt.bench;

/** Times a piece of work by its best repeat, which leaves out the JIT compiler and other programs. */
final class Stopwatch {
    private static final long NANOSECONDS = 2_000_000_000L;
    private static final int LEAST_REPEATS = 4;

    private Stopwatch() {}

    /** The seconds that the work takes. */
    static double best(Runnable work) {
        long end = System.nanoTime() + NANOSECONDS;
        double best = Double.POSITIVE_INFINITY;
        for (int repeat = 0; repeat < LEAST_REPEATS || System.nanoTime() < end; repeat++) {
            best = Math.min(best, once(work));
        }
        return best;
    }

    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) * 1e-9;
    }
}
