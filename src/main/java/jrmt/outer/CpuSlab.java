package jrmt.outer;

import java.util.Arrays;
import jrmt.data.SlabValues;
import jrmt.math.Simd;
import jrmt.math.Stencil;
import jrmt.parallel.Team;

/**
 * A slab in main memory. A sub-step is cut into tiles of a few thousand points, so that a row is still in
 * the cache when its neighbours need it. No value depends on how the tiles fall.
 */
public final class CpuSlab implements Slab {
    private static final int TILE_POINTS = 2048;

    /**
     * Doing the interior while the halos travel takes two more passes, which were measured at 1.2 µs a channel. With more
     * channels than this, that is longer than even an exchange over sockets.
     */
    private static final int MOST_CHANNELS_TO_OVERLAP = 64;

    /** A channel's edges take about 0.2 µs to copy, so that this many are worth handing to another thread. */
    private static final int LEAST_CHANNELS_TO_COPY = 32;

    private final SlabSpec spec;
    private final Team team;
    private final Terms terms;
    private final SlabMeasures measures;
    private final SlabKernel[] kernels;
    private final int[] starts;
    private final double[] noHalo;
    private final Team.Job tileJob = this::advanceTile;
    private final Wavefront wavefront;
    private final Wavefront.Advance wholeRow = this::advanceRow;
    private final Team.Job edgeJob = this::collectEdges;
    private final Team.Job haloJob = this::placeHalos;
    private double[] lowSide = {};
    private double[] highSide = {};
    private int copiers;
    private SubStep step = new SubStep();
    private int channels;
    private boolean hasFront;
    private int from;
    private int to;
    private int tiles;
    private int groups;

    public CpuSlab(SlabSpec spec, Kernel kernel, Team team) {
        this.spec = spec;
        this.team = team;
        terms = new Terms(spec, kernel == Kernel.VECTOR ? Simd.LANES : 1);
        kernels = new SlabKernel[team.size()];
        for (int worker = 0; worker < kernels.length; worker++) {
            kernels[worker] = kernel == Kernel.VECTOR ? new VectorKernel(terms) : new ScalarKernel(terms);
        }
        measures = new SlabMeasures(terms, kernels, team);
        starts = new int[spec.channels()];
        for (int channel = 0; channel < starts.length; channel++) {
            starts[channel] = terms.own(spec.hamiltonian().start(channel));
        }
        noHalo = new double[Halo.length(spec.channels())];
        wavefront = new Wavefront(terms);
    }

    @Override
    public SlabSpec spec() {
        return spec;
    }

    @Override
    public void setFront(int front) {
        hasFront = true;
        terms.layOut(terms.own(front));
    }

    @Override
    public void load(SlabValues values) {
        if (!hasFront) {
            terms.layOut(spec.points());
        }
        copy(values, true);
    }

    @Override
    public void store(SlabValues values) {
        copy(values, false);
    }

    private void copy(SlabValues values, boolean inwards) {
        int first = terms.own(values.first());
        int shared = terms.own(values.end()) - first;
        int active = Math.max(0, Math.min(shared, terms.layout.points() - first));
        int theirs = Math.max(0, spec.first() - values.first());
        for (int row = 0; shared > 0 && row < terms.current.length; row++) {
            if (inwards) {
                terms.layout.spread(values.rows()[row], theirs, terms.current[row], first, active);
            } else {
                terms.layout.collect(values.rows()[row], theirs, terms.current[row], first, active);
                Arrays.fill(values.rows()[row], theirs + active, theirs + shared, 0);
            }
        }
    }

    @Override
    public void setReference(SlabValues values) {
        measures.setReference(values);
    }

    @Override
    public void edges(double[] low, double[] high) {
        int active = terms.layout.points();
        if (active < spec.points()) {
            Arrays.fill(high, 0);
        }
        if (active == 0) {
            Arrays.fill(low, 0);
        }
        overRows(edgeJob, low, high);
    }

    @Override
    public void halos(double[] low, double[] high) {
        overRows(haloJob, low, terms.layout.points() == spec.points() ? high : noHalo);
    }

    private void overRows(Team.Job job, double[] low, double[] high) {
        if (terms.layout.points() > 0) {
            lowSide = low;
            highSide = high;
            copiers = Math.max(1, Math.min(team.size(), wavefront.upToDate() / LEAST_CHANNELS_TO_COPY));
            team.run(copiers, job);
        }
    }

    private int firstRow(int copier) {
        return 2 * (wavefront.upToDate() * copier / copiers);
    }

    private void collectEdges(int copier, int worker) {
        int active = terms.layout.points();
        for (int row = firstRow(copier), end = firstRow(copier + 1); row < end; row++) {
            terms.layout.collect(lowSide, row * Stencil.REACH, terms.current[row], 0, Stencil.REACH);
            if (active == spec.points()) {
                terms.layout.collect(
                        highSide, row * Stencil.REACH, terms.current[row], active - Stencil.REACH, Stencil.REACH);
            }
        }
    }

    private void placeHalos(int copier, int worker) {
        for (int row = firstRow(copier), end = firstRow(copier + 1); row < end; row++) {
            terms.layout.surround(terms.current[row], lowSide, highSide, row * Stencil.REACH);
        }
    }

    /** The edges are the positions within the stencil's reach of a segment's ends, in every lane. */
    @Override
    public void advance(SubStep subStep, Zone zone) {
        step = subStep;
        int positions = hasFront ? terms.layout.positions() : 0;
        channels = zone == Zone.ALL && team.size() == 1 && positions > 0 ? wavefront.postpone(subStep) : starts.length;
        int highEdge = positions - Stencil.REACH - positions % 2;
        // Short segments have too little interior to be worth the two more passes.
        boolean split = highEdge >= 3 * Stencil.REACH && starts.length <= MOST_CHANNELS_TO_OVERLAP;
        if (zone == Zone.INTERIOR) {
            advanceRange(Stencil.REACH, split ? highEdge : 0);
            return;
        }
        if (zone == Zone.EDGES && split) {
            advanceRange(0, Stencil.REACH);
            advanceRange(highEdge, positions);
        } else {
            advanceRange(0, positions);
        }
        terms.rotate();
    }

    private void advanceRange(int first, int last) {
        from = first;
        to = last;
        if (to > from) {
            int points = (to - from) * terms.layout.lanes();
            tiles = (points + TILE_POINTS - 1) / TILE_POINTS;
            groups = Math.min(channels, (measures.tasksFor(points) + tiles - 1) / tiles);
            team.run(tiles * groups, tileJob);
        }
    }

    private void advanceTile(int task, int worker) {
        int tile = task / groups;
        int group = task % groups;
        int first = tileStart(tile);
        int last = tileStart(tile + 1);
        for (int channel = channels * group / groups; channel < channels * (group + 1) / groups; channel++) {
            advanceChannel(kernels[worker], step, channel, first, last);
        }
    }

    private void advanceRow(SubStep subStep, int channel) {
        advanceChannel(kernels[0], subStep, channel, 0, terms.layout.positions());
    }

    private void advanceChannel(SlabKernel kernel, SubStep subStep, int channel, int first, int last) {
        if (starts[channel] < terms.layout.points()) {
            kernel.advance(subStep, channel, first, last);
            for (int row = 2 * channel; starts[channel] > first && row < 2 * channel + 2; row++) {
                terms.layout.clearBefore(terms.next[row], starts[channel], first, last);
                terms.layout.clearBefore(terms.sum[row], starts[channel], first, last);
            }
        }
    }

    /** Every tile but the last has an even number of positions. */
    private int tileStart(int tile) {
        return tile == tiles ? to : from + (int) ((long) (to - from) * tile / tiles) / 2 * 2;
    }

    @Override
    public void finishStep() {
        wavefront.catchUp(wholeRow);
        terms.takeSum();
        measures.absorb();
    }

    @Override
    public int drainAbsorbed(double[] perStep) {
        return measures.drainAbsorbed(perStep);
    }

    @Override
    public void measure(double[] sums, boolean moments) {
        measures.add(sums, moments);
    }

    @Override
    public int reach(double threshold) {
        return measures.reach(threshold);
    }

    @Override
    public void close() {}
}
