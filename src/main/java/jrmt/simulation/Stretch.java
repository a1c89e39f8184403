package jrmt.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.cluster.Transport;
import jrmt.math.Matrices;
import jrmt.outer.Slab;
import jrmt.outer.Sums;
import org.jspecify.annotations.Nullable;

/**
 * What the ranks measure over a few steps. Each keeps its own sums meanwhile and reports once at the end, so that
 * there is no collective inside a step, nor between most steps.
 */
final class Stretch {
    private final long firstStep;
    private final int sumsLength;
    private final List<Long> sampleSteps = new ArrayList<>();
    private final List<double[]> sums = new ArrayList<>();
    private final List<double[]> innerNorms = new ArrayList<>();

    Stretch(long firstStep, int channels) {
        this.firstStep = firstStep;
        sumsLength = Sums.length(channels);
    }

    void sample(long step, @Nullable Slab slab, @Nullable Observer observer, boolean moments) {
        double[] own = new double[sumsLength];
        if (slab != null) {
            slab.measure(own, moments);
        }
        if (observer != null) {
            innerNorms.add(observer.measureInner(own));
        }
        sampleSteps.add(step);
        sums.add(own);
    }

    /** Sends this rank's sums to rank 0, which adds them up in the order of the ranks and records them. */
    void report(Transport transport, @Nullable Slab slab, @Nullable Observer observer, Clock clock, long lastStep) {
        int steps = (int) (lastStep - firstStep);
        double[] total = new double[Slab.MAX_PENDING_STEPS + sums.size() * sumsLength];
        if (slab != null) {
            slab.drainAbsorbed(total);
        }
        for (int i = 0; i < sums.size(); i++) {
            System.arraycopy(sums.get(i), 0, total, place(i), sumsLength);
        }
        if (observer == null) {
            transport.send(0, total);
            return;
        }
        for (int rank = 1; rank < transport.size(); rank++) {
            Matrices.addScaled(total, 1, transport.receive(rank));
        }
        for (int taken = 0; taken <= steps; taken++) {
            observer.addAbsorbed(taken == 0 ? 0 : total[taken - 1]);
            int i = sampleSteps.indexOf(firstStep + taken);
            if (i >= 0) {
                observer.addSample(
                        clock.time(firstStep + taken),
                        Arrays.copyOfRange(total, place(i), place(i + 1)),
                        innerNorms.get(i));
            }
        }
    }

    private int place(int sample) {
        return Slab.MAX_PENDING_STEPS + sample * sumsLength;
    }
}
