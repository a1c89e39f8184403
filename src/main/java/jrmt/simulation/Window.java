package jrmt.simulation;

import jrmt.cluster.Transport;
import jrmt.data.SlabValues;
import jrmt.input.Keys;
import jrmt.outer.RadialGrid;
import jrmt.outer.Slab;
import jrmt.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Where the front must be: ahead of the last density above a threshold, by as far as the wave can go in a stretch. */
final class Window {
    private final RadialGrid grid;
    private final double threshold;
    private final int margin;
    private final boolean bareWall;

    Window(Model model, double stretchTime) {
        Plan plan = model.plan();
        grid = model.grid();
        threshold = plan.find(Keys.WINDOW_THRESHOLD).orElse(0.0) * grid.spacing();
        double speed =
                Math.sqrt(2 * plan.needs().spectrumEnergy()) + plan.laser().peakPotential();
        margin = RadialGrid.GRANULE + (int) (speed * stretchTime / grid.spacing());
        bareWall = plan.get(Keys.ABSORBER_WIDTH) == 0 && grid.points() > 0;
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

    /** Moves the front on every rank, and tells the observer if the wave has come to a wall that reflects. */
    void follow(Transport transport, OuterShare share, @Nullable Observer observer) {
        if (share.front() < grid.points()) {
            int reach = furthest(transport, share.slab(), threshold);
            share.moveFront((int) Messages.broadcast(transport, Math.max(share.front(), ahead(reach)))[0]);
        } else if (bareWall) {
            double density = Messages.broadcast(transport, observer == null ? 0 : observer.wallThreshold())[0];
            int reach = furthest(transport, share.slab(), density);
            if (observer != null && reach > grid.points() - RadialGrid.GRANULE) {
                observer.noteWall();
            }
        }
    }

    /** The furthest reach of any slab, on rank 0. */
    private static int furthest(Transport transport, @Nullable Slab slab, double density) {
        int reach = slab == null ? 0 : slab.reach(density);
        if (transport.rank() > 0) {
            transport.send(0, new double[] {reach});
        }
        for (int rank = 1; transport.rank() == 0 && rank < transport.size(); rank++) {
            reach = Math.max(reach, (int) transport.receive(rank)[0]);
        }
        return reach;
    }
}
