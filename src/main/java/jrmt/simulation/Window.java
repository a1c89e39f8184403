package jrmt.simulation;

import jrmt.data.SlabValues;
import jrmt.outer.RadialGrid;
import jrmt.outer.Slab;
import jrmt.plan.Plan;

/** Where the front must be: ahead of the last density above a threshold, by as far as the wave can go in a batch of steps. */
final class Window {
    private final RadialGrid grid;
    private final double threshold;
    private final int margin;
    private final boolean bareWall;

    Window(Model model, double batchTime) {
        Plan plan = model.plan();
        grid = model.grid();
        threshold = plan.numerics().box().windowThreshold() * grid.spacing();
        double speed =
                Math.sqrt(2 * plan.needs().spectrumEnergy()) + plan.laser().peakPotential();
        margin = RadialGrid.GRANULE + (int) (speed * batchTime / grid.spacing());
        bareWall = plan.numerics().box().absorber().width() == 0 && grid.points() > 0;
    }

    /** The front at the start. The initial state is cut further out than a wave is, since it must stay an eigenstate. */
    int around(SlabValues initial) {
        int reach = 0;
        for (double[] row : initial.rows()) {
            for (int point = reach; point < row.length; point++) {
                reach = row[point] * row[point] > 1e-3 * threshold ? point + 1 : reach;
            }
        }
        return ahead(reach);
    }

    private int ahead(int reach) {
        return threshold == 0 ? grid.points() : Math.min(grid.points(), RadialGrid.roundUp(reach + margin));
    }

    /** Moves the front on every rank, and tells the leader if the wave has come to a wall that reflects. */
    void follow(RankState state) {
        OuterShare share = state.share();
        if (share.front() < grid.points()) {
            share.moveFront(Math.max(share.front(), ahead(furthest(state, threshold))));
        } else if (bareWall) {
            double density = state.ranks()
                    .broadcast(state.inner().map(InnerRegion::wallThreshold).orElse(0.0))[0];
            if (furthest(state, density) > grid.points() - RadialGrid.GRANULE) {
                state.inner().ifPresent(InnerRegion::noteWall);
            }
        }
    }

    /** The furthest reach of any slab. */
    private static int furthest(RankState state, double density) {
        Slab slab = state.share().slab();
        return (int) state.ranks().max(slab == null ? 0 : slab.reach(density));
    }
}
