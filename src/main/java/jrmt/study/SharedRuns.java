package jrmt.study;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import jrmt.report.Messages;
import jrmt.run.Outcome;
import jrmt.store.CheckpointStore;

/**
 * Gets the runs of an average made, by one process or by the tasks of a job array. A task has its turn at a run while it
 * makes it, so that the others can tell a run that is under way from one that nobody has begun.
 */
record SharedRuns(Share share, Batch batch) {
    private static final long POLL_MILLISECONDS = 1000;

    /**
     * Returns whether all the points are finished. It waits for those that other tasks are making.
     *
     * @param ownShare whether this task leaves the points of other shares alone; if not, it takes any that is free
     */
    boolean complete(List<Point> points, boolean ownShare) {
        Set<Point> finished = Collections.newSetFromMap(new IdentityHashMap<>());
        while (true) {
            boolean underWay = false;
            for (int index = 0; index < points.size(); index++) {
                Point point = points.get(index);
                if (finished.contains(point)) {
                    continue;
                }
                try (ArrayLock turn = ArrayLock.attempt(point.directory().resolve(".turn.lock"))) {
                    underWay |= !turn.isHeld();
                    if (turn.isHeld()
                            && (point.isFinished()
                                    || ((share.has(index) || !ownShare) && make(point, index, points.size())))) {
                        finished.add(point);
                    }
                }
            }
            if (!underWay) {
                return finished.size() == points.size();
            }
            pause();
        }
    }

    private boolean make(Point point, int index, int count) {
        Messages.note("Run " + (index + 1) + " of " + count + ": " + point.label());
        if (batch.run(point, point.input(), false) == Outcome.STOPPED) {
            throw new Stopped();
        }
        new CheckpointStore(point.directory()).clear();
        return true;
    }

    private static void pause() {
        try {
            Thread.sleep(POLL_MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Stopped();
        }
    }
}
