package jrmt.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jrmt.outer.Slab;

/**
 * What the ranks measure over a few steps. Each keeps its own sums meanwhile and they are added up once at the end, so
 * that there is no collective inside a step, nor between most steps.
 */
final class SampleBatch {
    private final RankState state;
    private final List<Observable> observables;
    private final long firstStep;
    private final List<Long> sampleSteps = new ArrayList<>();
    private final List<double[]> sums = new ArrayList<>();

    SampleBatch(RankState state, List<Observable> observables) {
        this.state = state;
        this.observables = observables;
        firstStep = state.step();
    }

    void sample() {
        sampleSteps.add(state.step());
        for (Observable observable : observables) {
            sums.add(observable.sample());
        }
    }

    /** Adds up the sums, and the norm that the absorber took in each step, and has the leader record them. */
    void record() {
        double[] own = new double
                [Slab.MAX_PENDING_STEPS
                        + sums.stream().mapToInt(values -> values.length).sum()];
        Slab slab = state.share().slab();
        if (slab != null) {
            slab.drainAbsorbed(own);
        }
        int at = Slab.MAX_PENDING_STEPS;
        for (double[] values : sums) {
            System.arraycopy(values, 0, own, at, values.length);
            at += values.length;
        }
        double[] total = state.ranks().sum(own);
        if (state.isLeader()) {
            record(total, state.leader());
        }
    }

    private void record(double[] total, InnerRegion leader) {
        int at = Slab.MAX_PENDING_STEPS;
        int next = 0;
        for (long step = firstStep; step <= state.step(); step++) {
            leader.addAbsorbed(step == firstStep ? 0 : total[(int) (step - firstStep - 1)]);
            if (sampleSteps.contains(step)) {
                leader.series().beginRow(state.steps().time(step));
                for (Observable observable : observables) {
                    int length = sums.get(next++).length;
                    observable.record(Arrays.copyOfRange(total, at, at + length), leader.series());
                    at += length;
                }
            }
        }
    }
}
