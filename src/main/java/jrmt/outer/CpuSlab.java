package jrmt.outer;

import jrmt.data.SlabValues;
import jrmt.math.Stencil;
import jrmt.parallel.Team;

/**
 * A slab in main memory. A sub-step is cut into tiles of a few thousand points, so that a row is still in
 * the cache when its neighbours need it. No value depends on how the tiles fall.
 */
public final class CpuSlab implements Slab {
    private static final int TILE_POINTS = 2048;

    /** The fewest points times channels that are worth handing to another thread. */
    private static final int LEAST_TASK = 1500;

    private static final int TASKS_PER_THREAD = 8;

    private final SlabSpec spec;
    private final Team team;
    private final Terms terms;
    private final SlabMeasures measures;
    private final SlabKernel[] kernels;
    private final int[] starts;
    private final Team.Job tileJob = this::advanceTile;
    private SubStep step = new SubStep();
    private int end = Terms.PAD;
    private int from;
    private int to;
    private int tiles;
    private int groups;

    public CpuSlab(SlabSpec spec, Kernel kernel, Team team) {
        this.spec = spec;
        this.team = team;
        terms = new Terms(spec);
        measures = new SlabMeasures(terms);
        kernels = new SlabKernel[team.size()];
        for (int worker = 0; worker < kernels.length; worker++) {
            kernels[worker] = kernel == Kernel.VECTOR ? new VectorKernel(terms) : new ScalarKernel(terms);
        }
        starts = new int[spec.channels()];
        for (int channel = 0; channel < starts.length; channel++) {
            starts[channel] = terms.place(spec.hamiltonian().start(channel));
        }
    }

    @Override
    public SlabSpec spec() {
        return spec;
    }

    @Override
    public void setFront(int front) {
        end = terms.place(front);
    }

    @Override
    public void load(SlabValues values) {
        copy(values, true);
    }

    @Override
    public void store(SlabValues values) {
        copy(values, false);
    }

    private void copy(SlabValues values, boolean inwards) {
        int at = terms.place(values.first());
        int count = terms.place(values.end()) - at;
        int theirs = Math.max(0, spec.first() - values.first());
        for (int row = 0; count > 0 && row < terms.current.length; row++) {
            if (inwards) {
                System.arraycopy(values.rows()[row], theirs, terms.current[row], at, count);
            } else {
                System.arraycopy(terms.current[row], at, values.rows()[row], theirs, count);
            }
        }
    }

    @Override
    public void setReference(SlabValues values) {
        measures.setReference(values);
    }

    @Override
    public void edges(double[] low, double[] high) {
        int last = Terms.PAD + spec.points() - Stencil.REACH;
        for (int row = 0; row < terms.current.length; row++) {
            System.arraycopy(terms.current[row], Terms.PAD, low, row * Stencil.REACH, Stencil.REACH);
            System.arraycopy(terms.current[row], last, high, row * Stencil.REACH, Stencil.REACH);
        }
    }

    @Override
    public void halos(double[] low, double[] high) {
        for (int row = 0; row < terms.current.length; row++) {
            System.arraycopy(low, row * Stencil.REACH, terms.current[row], Terms.PAD - Stencil.REACH, Stencil.REACH);
            System.arraycopy(high, row * Stencil.REACH, terms.current[row], Terms.PAD + spec.points(), Stencil.REACH);
        }
    }

    @Override
    public void advance(SubStep subStep, Zone zone) {
        step = subStep;
        int lowEdge = Terms.PAD + RadialGrid.GRANULE;
        int highEdge = Math.max(lowEdge, Terms.PAD + spec.points() - RadialGrid.GRANULE);
        if (zone == Zone.INTERIOR) {
            advanceRange(lowEdge, highEdge);
            return;
        }
        if (zone == Zone.EDGES) {
            advanceRange(Terms.PAD, lowEdge);
        }
        advanceRange(zone == Zone.EDGES ? highEdge : Terms.PAD, end);
        terms.rotate();
    }

    private void advanceRange(int first, int last) {
        from = first;
        to = Math.min(last, end);
        if (to <= from) {
            return;
        }
        tiles = (to - from + TILE_POINTS - 1) / TILE_POINTS;
        long worthwhile = (long) (to - from) * starts.length / LEAST_TASK;
        int wanted = team.size() == 1 ? 1 : (int) Math.min(worthwhile, (long) TASKS_PER_THREAD * team.size());
        groups = Math.max(1, Math.min(starts.length, (wanted + tiles - 1) / tiles));
        team.run(tiles * groups, tileJob);
    }

    private void advanceTile(int task, int worker) {
        int tile = task / groups;
        int group = task % groups;
        int first = tileStart(tile);
        int last = tileStart(tile + 1);
        for (int channel = starts.length * group / groups; channel < starts.length * (group + 1) / groups; channel++) {
            if (starts[channel] < last) {
                kernels[worker].advance(step, channel, Math.max(first, starts[channel]), last);
            }
        }
    }

    private int tileStart(int tile) {
        return from + RadialGrid.roundUp((int) ((long) (to - from) * tile / tiles));
    }

    @Override
    public void finishStep() {
        terms.takeSum();
        measures.absorb(end);
    }

    @Override
    public int drainAbsorbed(double[] perStep) {
        return measures.drainAbsorbed(perStep);
    }

    @Override
    public void measure(double[] sums, boolean moments) {
        measures.addNorms(sums, end);
        if (moments) {
            measures.addMoments(sums, end);
        }
    }

    @Override
    public int reach(double threshold) {
        return measures.reach(threshold, end);
    }

    @Override
    public void close() {}
}
