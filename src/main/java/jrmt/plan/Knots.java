package jrmt.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import jrmt.physics.Target;

/** Knot sequences for the inner region's splines. */
final class Knots {
    /** Neighbouring gaps differ by this factor. With more, splines of order 8 lose accuracy where the gaps change. */
    private static final double GROWTH = 1.55;

    /** A gap may hold this many radians of a wave of zero energy, as it may of one at the energy cut. */
    private static final double PHASE_PER_GAP = 2;

    /** Halving stops at this gap in bohr. What is left of a step in the potential then moves no level by 1e-6. */
    private static final double LEAST_GAP = 2e-3;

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

    /** Halves the gaps of an atom's knots until they follow its potential, wherever that is deep or changes fast. */
    static List<Double> following(Target target, List<Double> knots, double tolerance) {
        if (!target.isAtom()) {
            return knots;
        }
        List<Double> finer = new ArrayList<>(knots.subList(0, 1));
        for (int i = 1; i < knots.size(); i++) {
            divide(target, knots.get(i - 1), knots.get(i), tolerance, finer);
        }
        return finer;
    }

    private static void divide(Target target, double from, double to, double tolerance, List<Double> knots) {
        double middle = (from + to) / 2;
        double phase = (to - from) * Math.sqrt(2 * Math.abs(target.multipole(0, middle)));
        if (to - from > LEAST_GAP && (phase > PHASE_PER_GAP || missesStructure(target, from, to, tolerance))) {
            divide(target, from, middle, tolerance, knots);
            divide(target, middle, to, tolerance, knots);
        } else {
            knots.add(to);
        }
    }

    /** Whether the potential does more within a gap than the splines can follow. Next to the origin few electrons feel it. */
    static boolean missesStructure(Target target, double from, double to, double tolerance) {
        double gap = to - from;
        double density = Math.min(1, to * target.nuclearCharge());
        return gap > LEAST_GAP && density * gap * target.roughness(from, to, gap / 2) > tolerance;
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
