package jrmt.cuda;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import jrmt.data.SlabValues;
import jrmt.outer.Halo;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.outer.SubStep;
import jrmt.outer.Sums;

/** Steps on seeded random values, with every term of the Hamiltonian at work. Two slabs given one seed must agree. */
final class RandomSteps {
    private static final List<SubStep.Base> BASES =
            List.of(SubStep.Base.CURRENT, SubStep.Base.NONE, SubStep.Base.PREVIOUS, SubStep.Base.SUM);

    private final Slab slab;
    private final SlabSpec spec;
    private final SplittableRandom random;
    private final double[] low;
    private final double[] high;

    RandomSteps(Slab slab, long seed) {
        this.slab = slab;
        spec = slab.spec();
        random = new SplittableRandom(seed);
        low = new double[Halo.length(spec.channels())];
        high = new double[low.length];
    }

    /** Moves the front, and fills each channel from its start to there. */
    void fill(int front) {
        slab.setFront(front);
        SlabValues values = SlabValues.zeros(spec.first(), spec.points(), spec.channels());
        for (int row = 0; row < values.rows().length; row++) {
            int start = Math.max(spec.first(), spec.hamiltonian().start(row / 2));
            for (int point = start; point < Math.min(front, values.end()); point++) {
                values.rows()[row][point - spec.first()] = random.nextDouble(-1, 1);
            }
        }
        slab.load(values);
        int near = Math.min(spec.points(), 64);
        SlabValues reference = SlabValues.zeros(spec.first(), near, spec.channels());
        for (double[] row : reference.rows()) {
            randomise(row);
        }
        slab.setReference(reference);
    }

    /** One step, in the order of calls of a rank with neighbours or of a lone one. Returns the edges given out. */
    List<double[]> step(boolean overlapped) {
        List<double[]> edges = new ArrayList<>();
        for (SubStep.Base base : BASES) {
            SubStep step = subStep(base);
            slab.edges(low, high);
            edges.add(low.clone());
            edges.add(high.clone());
            if (overlapped) {
                slab.advance(step, Slab.Zone.INTERIOR);
            }
            setHalos();
            slab.advance(step, overlapped ? Slab.Zone.EDGES : Slab.Zone.ALL);
        }
        slab.finishStep();
        return edges;
    }

    /** Its scale is about the inverse of the spectral radius, so that no term is lost beside another. */
    SubStep subStep(SubStep.Base base) {
        SubStep step = new SubStep();
        randomise(step.field);
        // A step begins with this base, and has no previous term then.
        if (base != SubStep.Base.CURRENT) {
            randomise(step.slope);
        }
        double spacing = spec.hamiltonian().grid().spacing();
        step.scale = 1 / (4 / (spacing * spacing) + spec.radius(spec.points() - 1));
        step.shift = random.nextDouble(-1, 1);
        step.base = base;
        step.currentWeightRe = random.nextDouble(-1, 1);
        step.currentWeightIm = random.nextDouble(-1, 1);
        step.nextWeightRe = random.nextDouble(-1, 1);
        step.nextWeightIm = random.nextDouble(-1, 1);
        return step;
    }

    void setHalos() {
        randomise(low);
        randomise(high);
        slab.halos(low, high);
    }

    double[][] wavefunction() {
        SlabValues values = SlabValues.zeros(spec.first(), spec.points(), spec.channels());
        slab.store(values);
        return values.rows();
    }

    double[] sums() {
        double[] sums = new double[Sums.length(spec.channels())];
        setHalos();
        slab.measure(sums, true);
        return sums;
    }

    double[] absorbed() {
        double[] absorbed = new double[Slab.MAX_PENDING_STEPS];
        slab.drainAbsorbed(absorbed);
        return absorbed;
    }

    private void randomise(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextDouble(-1, 1);
        }
    }
}
