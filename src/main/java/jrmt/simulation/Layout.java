package jrmt.simulation;

import java.util.Arrays;
import jrmt.input.InputException;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.RadialGrid;

/** Which rank holds which outer points. A rank alone holds the whole grid; otherwise rank 0 holds none. */
final class Layout {
    /** What a multipole adds to the cost of a point. */
    private static final double MULTIPOLE_COST = 0.25;

    private final int[] ends;

    /** Shares out the first points of the grid, so that each slab has its share of the work. */
    Layout(OuterHamiltonian outer, SlabShares slabShares, int wanted) {
        int ranks = slabShares.ranks();
        int points = outer.grid().points();
        int slabs = ranks - 1;
        requireRoom(outer.grid(), ranks);
        ends = new int[ranks];
        if (slabs == 0) {
            ends[0] = points;
            return;
        }
        int granules = Math.min(points, Math.max(wanted, slabs * RadialGrid.GRANULE)) / RadialGrid.GRANULE;
        double[] work = work(outer, granules);
        double[] shares = slabShares.of(work[granules]);
        double total = Arrays.stream(shares).sum();
        double taken = 0;
        int granule = 0;
        for (int rank = 1; rank <= slabs; rank++) {
            taken += shares[rank];
            do {
                granule++;
            } while (granule < granules - (slabs - rank)
                    && work[granule] + work[granule + 1] < 2 * work[granules] * taken / total);
            ends[rank] = granule * RadialGrid.GRANULE;
        }
    }

    static int mostRanks(RadialGrid grid) {
        return 1 + grid.points() / RadialGrid.GRANULE;
    }

    static void requireRoom(RadialGrid grid, int ranks) {
        if (ranks > mostRanks(grid)) {
            throw new InputException("this box has room for at most " + mostRanks(grid) + " ranks, not " + ranks
                    + ": each slab needs " + RadialGrid.GRANULE + " grid points");
        }
    }

    /** The work in all the granules before each. */
    private static double[] work(OuterHamiltonian outer, int granules) {
        int[] starting = new int[granules + 1];
        for (int channel = 0; channel < outer.channels().size(); channel++) {
            starting[Math.min(granules, outer.start(channel) / RadialGrid.GRANULE)]++;
        }
        double[] work = new double[granules + 1];
        int channels = 0;
        for (int granule = 0; granule < granules; granule++) {
            channels += starting[granule];
            boolean coupled = granule * RadialGrid.GRANULE < outer.coupledPoints();
            work[granule + 1] = work[granule] + channels * (1 + (coupled ? MULTIPOLE_COST * outer.multipoles() : 0));
        }
        return work;
    }

    int first(int rank) {
        return rank == 0 ? 0 : ends[rank - 1];
    }

    int end(int rank) {
        return ends[rank];
    }

    boolean sameAs(Layout other) {
        return Arrays.equals(ends, other.ends);
    }
}
