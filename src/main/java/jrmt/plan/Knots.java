package jrmt.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import jrmt.physics.Target;

/** Knot sequences for the inner region's splines. */
final class Knots {
    private static final double GROWTH = 1.55;

    private Knots() {}

    /**
     * Crowds the knots towards the nuclei. A molecule's radial functions have only two derivatives on the nuclei's
     * sphere, so the knot there is multiple.
     */
    static List<Double> around(Target target, double innerRadius, double spacing, int order, double nearest) {
        List<Double> knots = new ArrayList<>();
        double centre = target.offset();
        if (!target.isAtom()) {
            outwards(centre, nearest, spacing).forEach(distance -> knots.add(0, Math.max(0, centre - distance)));
        }
        knots.addAll(Collections.nCopies(target.isAtom() ? 1 : Math.max(1, order - 3), centre));
        outwards(innerRadius - centre, nearest, spacing).forEach(distance -> knots.add(centre + distance));
        knots.set(0, 0.0);
        knots.set(knots.size() - 1, innerRadius);
        return knots;
    }

    /** Distances that end at a length, with gaps that grow from the first to the widest. */
    private static List<Double> outwards(double length, double first, double widest) {
        List<Double> distances = new ArrayList<>();
        double reached = 0;
        for (double gap = Math.min(first, widest); reached < length - 1e-9; gap = Math.min(widest, gap * GROWTH)) {
            reached += gap;
            distances.add(reached);
        }
        double squeeze = length / reached;
        distances.replaceAll(distance -> distance * squeeze);
        return distances;
    }

    /** Takes a user's knots to run from 0 to the inner radius, evenly where they leave off. */
    static List<Double> completed(List<Double> given, double innerRadius, double spacing) {
        List<Double> knots = new ArrayList<>(List.of(0.0));
        given.stream()
                .filter(knot -> knot > 0 && knot < innerRadius * (1 - 1e-9))
                .forEach(knots::add);
        double last = knots.get(knots.size() - 1);
        boolean reachesBoundary = given.get(given.size() - 1) >= innerRadius * (1 - 1e-9);
        int gaps = reachesBoundary ? 1 : (int) Math.ceil((innerRadius - last) / spacing - 1e-9);
        for (int i = 1; i < gaps; i++) {
            knots.add(last + (innerRadius - last) * i / gaps);
        }
        knots.add(innerRadius);
        return knots;
    }
}
