package jrmt.bench;

import java.util.Arrays;
import java.util.List;

/** Times a piece of work by its best repeat, which leaves out the JIT compiler and other programs. */
final class Stopwatch {
    private static final long NANOSECONDS_EACH = 4_000_000_000L;
    private static final int LEAST_REPEATS = 4;

    private Stopwatch() {}

    /** The seconds that the work takes. */
    static double best(Runnable work) {
        return best(List.of(work))[0];
    }

    /** Takes several pieces in turn, so that a machine whose speed drifts treats them alike. */
    static double[] best(List<Runnable> pieces) {
        long end = System.nanoTime() + NANOSECONDS_EACH * pieces.size();
        double[] best = new double[pieces.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        for (int repeat = 0; repeat < LEAST_REPEATS || System.nanoTime() < end; repeat++) {
            for (int piece = 0; piece < best.length; piece++) {
                best[piece] = Math.min(best[piece], once(pieces.get(piece)));
            }
        }
        return best;
    }

    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) * 1e-9;
    }
}
