package jrmt.simulation;

/**
 * Something that a run measures. Every rank has its own instance, made from its {@link RankState}, and the methods are
 * called on all ranks together unless they are marked as the leader's. So an observable works on its own rank's part of
 * the wavefunction, and sends the leader small results.
 *
 * <p>There are two ways to measure. Sums that are wanted at every sample go through {@link #sample} and {@link #record}.
 * Anything else goes through {@link #isDue} and {@link #act}, which may talk to the other ranks.
 */
public interface Observable {
    /** Whether the run's settings ask for this observable. If not, it is never called. */
    default boolean isWanted() {
        return true;
    }

    /** This rank's share of some sums, at the time of a sample. Every rank must give as many. */
    default double[] sample() {
        return new double[0];
    }

    /** The leader: takes the sums over all ranks, and adds columns to the newest row of the time series. */
    default void record(double[] sums, TimeSeries series) {}

    /** Whether there is something to do after a step. Every rank must give the same answer. */
    default boolean isDue(long step) {
        return false;
    }

    /**
     * Does about a second of what is due. It is called again until it has finished, and in between the run may write a
     * checkpoint, or stop.
     *
     * @return the fraction that is done, the same on every rank; 1 when all is
     */
    default double act() {
        return 1;
    }

    /** What the progress bar calls the action. */
    default String activity() {
        return "Analysing";
    }

    /** Sends the leader whatever {@link #save} will need from the other ranks. */
    default void gather() {}

    /** The leader: adds what a resumed run will need. The time series is saved without being asked. */
    default void save(SavedState state) {}

    /** Takes up what was saved, perhaps on another number of ranks. Only the leader's state holds anything. */
    default void restore(SavedState state) {}

    /** The leader: adds to the results of a finished run. */
    default void report(Report report) {}
}
