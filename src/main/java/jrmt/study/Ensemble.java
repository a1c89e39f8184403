package jrmt.study;

import java.util.List;
import java.util.Map;

/** One thing that a measurement sums over, with ever finer rules for that sum. */
interface Ensemble {
    /**
     * One point of a rule.
     *
     * @param overrides what it changes in the input
     * @param turn a vector in the target's frame is this matrix times the vector before the turn
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Node(String label, double weight, List<String> overrides, double[][] turn) {
        Node(String label, double weight, List<String> overrides) {
            this(label, weight, overrides, Frames.scaling(1));
        }
    }

    String name();

    /** What the average means, in a sentence. */
    String normalisation();

    /** The rule of a level, counted from 0. */
    List<Node> nodes(int level);

    /** The highest level; 0 if the first rule is exact. */
    default int finestLevel() {
        return GaussRule.SIZES.size() - 1;
    }

    /** Whether its members emit into one wave, so that their harmonics add as amplitudes. */
    default boolean isCoherent() {
        return true;
    }

    /** Further entries for average.json. */
    default Map<String, Object> details() {
        return Map.of();
    }
}
