package jrmt.study;

import java.util.Comparator;
import java.util.List;
import jrmt.input.Input;
import jrmt.input.InputException;
import jrmt.input.Key;
import jrmt.input.Keys;
import jrmt.input.NumericsKeys;
import jrmt.plan.Plan;
import jrmt.simulation.Estimate;

/**
 * Gives all points of a scan the finest of their inner bases, so that it is built once and the curve has no steps
 * where a default changes. That is left undone if it would cost more than it saves.
 */
final class CommonBasis {
    private static final double ACCEPTED_COST = 1.15;
    private static final List<Key<Integer>> COUNTS =
            List.of(Keys.PARTIAL_WAVES, Keys.MAX_M, Keys.CUSP_WAVES, Keys.MIXED_WAVES, Keys.MULTIPOLES);
    private static final List<Key<Double>> SIZES =
            List.of(Keys.INNER_RADIUS, Keys.ENERGY_CUT, Keys.COUPLING_RADIUS, NumericsKeys.CONTRACTION_CUT);
    private static final List<Key<Double>> SPACINGS = List.of(Keys.GRID_SPACING, Keys.KNOT_SPACING);

    private CommonBasis() {}

    /** The points must differ in their pulses alone. */
    static List<Input> pin(List<Input> points) {
        List<Plan> plans = points.stream().map(Plan::of).toList();
        List<Input> pinned = points;
        for (Key<Integer> key : COUNTS) {
            // An atom's basis is the same for every m, and a given max_m would keep its frame from turning.
            if (!key.equals(Keys.MAX_M) || !plans.get(0).target().isAtom()) {
                pinned = pin(pinned, plans, key, Comparator.naturalOrder());
            }
        }
        for (Key<Double> key : SIZES) {
            pinned = pin(pinned, plans, key, Comparator.naturalOrder());
        }
        for (Key<Double> key : SPACINGS) {
            pinned = pin(pinned, plans, key, Comparator.reverseOrder());
        }
        try {
            return seconds(pinned.stream().map(Plan::of).toList()) <= ACCEPTED_COST * seconds(plans) ? pinned : points;
        } catch (InputException settingsDoNotGoTogether) {
            return points;
        }
    }

    private static <T> List<Input> pin(List<Input> points, List<Plan> plans, Key<T> key, Comparator<T> finer) {
        return plans.stream()
                .flatMap(plan -> plan.find(key).stream())
                .max(finer)
                .map(finest ->
                        points.stream().map(point -> point.with(key, finest)).toList())
                .orElse(points);
    }

    private static double seconds(List<Plan> plans) {
        return plans.stream().mapToDouble(plan -> Estimate.of(plan).seconds()).sum();
    }
}
